-- Says why a tool that is run is not compared with a command of its own.
local catalog = require("preen.tool.catalog")
local samples = require("spec.catalog.samples")

local M = {}

local function behaviour(definition)
  return vim.tbl_extend("force", definition, { meta = false, auto = false })
end

--- The current name of a deprecated tool, if both definitions do the same.
local function successor(tool)
  local kind = tool.kind:sub(1, -2)
  local definition = catalog.builtin(kind, tool.name)
  if not definition.meta.deprecated then
    return nil
  end
  return vim.iter(catalog.builtinNames(kind)):find(function(name)
    local other = catalog.builtin(kind, name)
    return not other.meta.deprecated and vim.deep_equal(behaviour(other), behaviour(definition))
  end)
end

--- One sentence, or nothing for a tool that is compared, must be, or is not run.
function M.reason(tool)
  if samples.grade(tool.sample) ~= "run" or tool.sample.conformance then
    return nil
  elseif #samples.installs(tool.sample) == 0 then
    return "It runs inside Neovim, and has no command of its own."
  end
  local name = successor(tool)
  return name and ("It is a former name of `%s`, whose results hold for it."):format(name) or tool.sample.not_compared
end

return M
