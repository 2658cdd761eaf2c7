-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local commaSeparated = ____ignore_2Dlists.commaSeparated
local function excludedNames(config)
    return commaSeparated((string.match("\n" .. config, "\n%s*exclude%s*[=:]%s*%[?([^]\n]*)")) or "")
end
____exports.default = {
    meta = {description = "Formats modern Fortran.", url = "https://github.com/fortran-lang/fprettify", install = "pipx install fprettify", filetypes = {"fortran"}},
    command = "fprettify",
    args = {"--silent", "$FILENAME"},
    stdin = false,
    local_dirs = VIRTUALENV_BIN,
    default_config = {flag = "--config-file", names = {".fprettify.rc"}},
    ignore_lists = {{files = {".fprettify.rc"}, read = excludedNames, syntax = "fnmatch-name"}},
    executes_code = false,
    changes = "layout"
}
return ____exports
