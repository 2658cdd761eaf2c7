-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local COMPOSER_BIN = ____local_2Ddirs.COMPOSER_BIN
____exports.default = {
    meta = {description = "Applies Tighten's conventions to Laravel code.", url = "https://github.com/tighten/tlint", filetypes = {"php", "blade"}},
    command = "tlint",
    args = {"format", "$FILENAME"},
    stdin = false,
    local_dirs = COMPOSER_BIN,
    root_markers = {"tlint.json", "composer.json"},
    ignore_lists = {{files = {"tlint.json"}, keys = {"excluded"}, syntax = "glob"}},
    executes_code = true,
    changes = "content"
}
return ____exports
