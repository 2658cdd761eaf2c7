-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Formats modern Fortran.", url = "https://github.com/fortran-lang/fprettify", install = "pipx install fprettify", filetypes = {"fortran"}},
    command = "fprettify",
    args = {"--silent", "$FILENAME"},
    stdin = false,
    local_dirs = VIRTUALENV_BIN,
    default_config = {flag = "--config-file", names = {".fprettify.rc"}},
    executes_code = false,
    changes = "layout"
}
return ____exports
