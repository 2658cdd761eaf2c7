-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Adds trailing commas to Python calls and literals that span lines.", url = "https://github.com/asottile/add-trailing-comma", install = "pipx install add-trailing-comma", filetypes = {"python"}},
    command = "add-trailing-comma",
    args = {"-"},
    exit_codes = {0, 1},
    side_effect_free = true,
    local_dirs = VIRTUALENV_BIN,
    executes_code = false,
    changes = "content"
}
return ____exports
