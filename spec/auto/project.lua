-- Tables of small projects, each with what `auto` should choose for some of its files.
local assert = require("luassert")
local t = require("spec.support")

local M = {}

function M.choices(kind, path)
  local document = require("preen.document.file").fileDocument(path)
  return require("preen.tool.auto-choices").autoChoices(kind, document)
end

--- As `formatter(flags) formatter|linter`, with the project's folder as `.`.
function M.chosen(folder, file)
  local function names(kind)
    local words = {}
    for _, choice in ipairs(M.choices(kind, folder .. "/" .. file)) do
      local flags = choice.args and ("(%s)"):format((table.concat(choice.args, " "):gsub(vim.pesc(folder), "."))) or ""
      words[#words + 1] = not choice.skipped and choice.name .. flags or nil
    end
    return table.concat(words, " ")
  end
  return names("formatter") .. "|" .. names("linter")
end

--- `cases` maps a title to the project's files, and then to the choice for each of some more files.
function M.each(it, cases)
  for title, case in vim.spairs(cases) do
    it(title, function()
      local files, expected = case[1], case[2]
      local empty = vim.tbl_map(function()
        return "\n"
      end, expected)
      local folder = t.project(vim.tbl_extend("force", { [".git/HEAD"] = "" }, empty, files))
      require("preen.auto.folder").distrustCache()
      local found = {}
      for file in pairs(expected) do
        found[file] = M.chosen(folder, file)
      end
      assert.same(expected, found)
    end)
  end
end

--- A pre-commit config with these hooks, each a YAML flow mapping's content.
function M.pre_commit(top, ...)
  return ("%s\nrepos:\n- repo: local\n  hooks:\n  - {%s}\n"):format(top, table.concat({ ... }, "}\n  - {"))
end

return M
