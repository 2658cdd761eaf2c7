-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local COMPOSER_BIN = ____local_2Ddirs.COMPOSER_BIN
____exports.default = {
    meta = {description = "Applies the PHP-CS-Fixer and PHP_CodeSniffer rules that ecs.php selects.", url = "https://github.com/easy-coding-standard/easy-coding-standard", filetypes = {"php"}},
    command = "ecs",
    args = {"check", "$FILENAME", "--fix", "--no-interaction"},
    stdin = false,
    local_dirs = COMPOSER_BIN,
    root_markers = {"ecs.php"},
    require_cwd = true,
    executes_code = true,
    changes = "content"
}
return ____exports
