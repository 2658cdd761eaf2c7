-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Puts spaces between CJK characters and Latin letters or digits.", url = "https://github.com/vinta/pangu.py", install = "pipx install pangu", filetypes = {"markdown", "text"}},
    command = "pangu",
    local_dirs = VIRTUALENV_BIN,
    executes_code = false,
    side_effect_free = true,
    changes = "content"
}
return ____exports
