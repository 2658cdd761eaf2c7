-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Adds Optional to the types of Python arguments that default to None.", url = "https://auto-optional.daanluttik.nl/", install = "pipx install auto-optional", filetypes = {"python"}},
    command = "auto-optional",
    args = {"$FILENAME"},
    stdin = false,
    local_dirs = VIRTUALENV_BIN,
    executes_code = false,
    changes = "content"
}
return ____exports
