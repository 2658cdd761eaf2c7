-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local COMPOSER_BIN = ____local_2Ddirs.COMPOSER_BIN
____exports.default = {
    meta = {description = "Formats PHP with few options.", url = "https://github.com/lkrms/pretty-php", filetypes = {"php"}},
    command = "pretty-php",
    args = {"$FILENAME"},
    stdin = false,
    local_dirs = COMPOSER_BIN,
    root_markers = {".prettyphp", "prettyphp.json"},
    executes_code = false,
    changes = "layout"
}
return ____exports
