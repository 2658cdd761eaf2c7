-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local COMPOSER_BIN = ____local_2Ddirs.COMPOSER_BIN
local RAN = {"No errors found", "successfully fixed", "to be fixed manually"}
____exports.default = {
    meta = {description = "Applies the PHP-CS-Fixer and PHP_CodeSniffer rules that ecs.php selects.", url = "https://github.com/easy-coding-standard/easy-coding-standard", filetypes = {"php"}},
    command = "ecs",
    args = {"check", "$FILENAME", "--fix", "--no-interaction"},
    stdin = false,
    exit_codes = {0, 1},
    read_output = function(stdout, input, written)
        local ____temp_0
        if written ~= input or __TS__ArraySome(
            RAN,
            function(____, words) return contains(stdout, words) end
        ) then
            ____temp_0 = written
        else
            ____temp_0 = nil
        end
        return ____temp_0
    end,
    local_dirs = COMPOSER_BIN,
    root_markers = {"ecs.php"},
    require_cwd = true,
    executes_code = true,
    changes = "content"
}
return ____exports
