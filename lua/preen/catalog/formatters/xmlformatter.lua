-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Indents or compresses XML.", url = "https://github.com/pamoller/xmlformatter", install = "pipx install xmlformatter", filetypes = {"xml"}},
    command = "xmlformat",
    args = {"-"},
    local_dirs = VIRTUALENV_BIN,
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
