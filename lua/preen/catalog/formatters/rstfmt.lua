-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Formats reStructuredText.", url = "https://github.com/dzhu/rstfmt", install = "pipx install rstfmt", filetypes = {"rst"}},
    command = "rstfmt",
    args = {"$FILENAME"},
    stdin = false,
    local_dirs = VIRTUALENV_BIN,
    executes_code = false,
    changes = "content"
}
return ____exports
