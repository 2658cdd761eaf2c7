-- The benchmark's rows. Each other file in this folder returns a list of them, and is named in GROUPS.
--
--   name, title      how the row is selected and shown
--   preen, against   each prepares its side's Neovim once, and returns a function that takes one sample:
--   floor            `{ ms = …, result = … }`; the results of a round must be equal
--   against_name     what `against` runs
--   ratio or limit   the target, as a ratio to `against` or in the unit
--   rounds, tools    how many samples to take, and the real tools to put on PATH
--   lines            to show several fields of the samples: a list of `{ title, field, unit, ratio or limit }`
local M = {}

local GROUPS = { "format", "lint", "startup", "save", "files", "auto" }

local all = {}
for _, group in ipairs(GROUPS) do
  vim.list_extend(all, require("bench.rows." .. group))
end

function M.named(name)
  return vim.iter(all):find(function(row)
    return row.name == name
  end)
end

--- The rows whose names start with one of the prefixes, or all of them.
function M.select(prefixes)
  local selected = {}
  for _, prefix in ipairs(#prefixes > 0 and prefixes or { "" }) do
    local count, names = #selected, {}
    for _, row in ipairs(all) do
      table.insert(names, row.name)
      if vim.startswith(row.name, prefix) then
        table.insert(selected, row)
      end
    end
    assert(#selected > count, ("no row starts with %q; choose from: %s"):format(prefix, table.concat(names, " ")))
  end
  return selected
end

return M
