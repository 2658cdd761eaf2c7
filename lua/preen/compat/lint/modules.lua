-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____catalog = require("preen.tool.catalog")
local builtin = ____catalog.builtin
local ____load = require("preen.util.load")
local load = ____load.load
local MODULES = {[""] = "api", parser = "parser", util = "util"}
function ____exports.find(submodule)
    local linter = string.match(submodule, "^linters%.([^.]+)$")
    if linter ~= nil and builtin("linter", linter) ~= nil then
        return require("preen.compat.lint.linters").viewOf(linter)
    end
    local file = MODULES[submodule]
    local ____temp_0
    if file == nil then
        ____temp_0 = nil
    else
        ____temp_0 = load("preen.compat.lint." .. file)
    end
    return ____temp_0
end
return ____exports
