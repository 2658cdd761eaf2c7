-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Formats Mojo.", url = "https://docs.modular.com/mojo/cli/format/", install = "pipx install mojo", filetypes = {"mojo"}},
    command = "mojo",
    args = {"format", "-q", "$FILENAME"},
    stdin = false,
    local_dirs = VIRTUALENV_BIN,
    executes_code = false,
    changes = "layout"
}
return ____exports
