-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Orders Python statements so that each follows what it uses.", url = "https://github.com/bwhmather/ssort", install = "pipx install ssort", filetypes = {"python"}},
    command = "ssort",
    args = {"-"},
    local_dirs = VIRTUALENV_BIN,
    executes_code = false,
    changes = "content",
    side_effect_free = true
}
return ____exports
