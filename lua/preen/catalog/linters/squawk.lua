-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____temp_1 = {description = "Finds PostgreSQL migrations that would lock tables or break clients.", url = "https://squawkhq.com/", install = "npm install -g squawk-cli", filetypes = {"sql"}}
local ____temp_2 = {"--reporter=json", "$FILENAME"}
local ____array_0 = __TS__SparseArrayNew(unpack(NODE_BIN))
__TS__SparseArrayPush(
    ____array_0,
    unpack(VIRTUALENV_BIN)
)
____exports.default = {
    meta = ____temp_1,
    command = "squawk",
    args = ____temp_2,
    stdin = false,
    local_dirs = {__TS__SparseArraySpread(____array_0)},
    default_config = {flag = "--config", names = {".squawk.toml"}},
    ignore_lists = {{files = {".squawk.toml"}, keys = {"excluded_paths"}, syntax = "fnmatch"}},
    executes_code = false,
    positions = {unit = "byte", base = 0, line_base = 0},
    rule_url = "https://squawkhq.com/docs/%s",
    parser = fromJson(function(violations) return collect(
        violations,
        function(____bindingPattern0)
            local help
            local message
            local rule_name
            local level
            local column_end
            local line_end
            local column
            local line
            line = ____bindingPattern0.line
            column = ____bindingPattern0.column
            line_end = ____bindingPattern0.line_end
            column_end = ____bindingPattern0.column_end
            level = ____bindingPattern0.level
            rule_name = ____bindingPattern0.rule_name
            message = ____bindingPattern0.message
            help = ____bindingPattern0.help
            return {
                line = line,
                column = column,
                end_line = line_end,
                end_column = column_end,
                severity = level,
                code = rule_name,
                message = help == nil and message or (message .. "\n") .. help
            }
        end
    ) end)
}
return ____exports
