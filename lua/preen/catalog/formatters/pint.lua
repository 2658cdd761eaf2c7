-- Generated from src/ by `make build`. Do not edit.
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
    executes_code = {{file = "pint.json", pattern = "blade"}},
    changes = "content"
}
return ____exports
