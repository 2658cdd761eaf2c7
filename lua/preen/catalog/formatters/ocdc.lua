-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Formats and sorts a changelog in the Keep a Changelog form.", url = "https://github.com/mdwint/ocdc", install = "pipx install ocdc", filetypes = {"markdown"}},
    command = "ocdc",
    args = {"--path", "-"},
    local_dirs = VIRTUALENV_BIN,
    executes_code = false,
    side_effect_free = true,
    changes = "content"
}
return ____exports
