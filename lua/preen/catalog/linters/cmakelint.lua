-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Checks CMake files for style slips.", url = "https://github.com/cmake-lint/cmake-lint", install = "pipx install cmakelint", filetypes = {"cmake"}},
    command = "cmakelint",
    args = {"--quiet", "$FILENAME"},
    stdin = false,
    local_dirs = VIRTUALENV_BIN,
    default_config = {flag = "--config=", names = {".cmakelintrc"}},
    executes_code = false,
    positions = {},
    parser = fromPattern("^(.-):(%d+): (.+) %[([%w/_]+)%]$", {"file", "line", "message", "code"}),
    auto = {commands = {"cmakelint"}, configs = {".cmakelintrc"}}
}
return ____exports
