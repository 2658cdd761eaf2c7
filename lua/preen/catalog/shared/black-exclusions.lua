-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local pythonKeys = ____ignore_2Dlists.pythonKeys
function ____exports.blackExclusions(____table)
    return {
        files = {"pyproject.toml"},
        keys = pythonKeys({"tool." .. ____table}, {"exclude", "extend-exclude", "force-exclude"}),
        read = function(pattern) return pattern == "" and ({}) or ({__TS__StringIncludes(pattern, "\n") and "(?x)" .. pattern or pattern}) end,
        syntax = "regex-rooted"
    }
end
return ____exports
