-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Rewrites Python to the syntax of newer versions.", url = "https://github.com/asottile/pyupgrade", install = "pipx install pyupgrade", filetypes = {"python"}},
    command = "pyupgrade",
    args = {"--exit-zero-even-if-changed", "$FILENAME"},
    stdin = false,
    local_dirs = VIRTUALENV_BIN,
    executes_code = false,
    changes = "content"
}
return ____exports
