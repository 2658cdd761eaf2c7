-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local COMPOSER_BIN = ____local_2Ddirs.COMPOSER_BIN
____exports.default = {
    meta = {description = "Formats PHP in Laravel's style or another preset.", url = "https://github.com/laravel/pint", filetypes = {"php"}},
    command = "pint",
    args = {"$FILENAME"},
    stdin = false,
    local_dirs = COMPOSER_BIN,
    root_markers = {"pint.json", "composer.json"},
    default_config = {flag = "--config", names = {"pint.json"}},
    executes_code = __TS__ArrayMap(
        {"blade", "\"extend\""},
        function(____, pattern) return {file = "pint.json", pattern = pattern} end
    ),
    changes = "content",
    auto = {commands = {"pint"}, configs = {"pint.json"}, packages = {"composer:laravel/pint"}},
    ignore_lists = {{files = {"pint.json"}, keys = {"exclude", "notName", "notPath"}, syntax = "gitignore"}}
}
return ____exports
