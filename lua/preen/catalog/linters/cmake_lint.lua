-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Checks CMake files with the linter of cmakelang.", url = "https://github.com/cheshirekow/cmake_format", install = "pipx install cmakelang", filetypes = {"cmake"}},
    command = "cmake-lint",
    args = {"--suppress-decorations", "$FILENAME"},
    stdin = false,
    source = "cmake-lint",
    local_dirs = VIRTUALENV_BIN,
    default_config = {flag = "--config-files=", names = {".cmake-format*", "cmake-format.*"}},
    executes_code = {".cmake-format", ".cmake-format.py", "cmake-format.py", {file = "*cmake-format.*", pattern = "include"}},
    positions = {unit = "codepoint", base = 0},
    severities = {E = 1, W = 2, R = 3, C = 3},
    parser = fromPattern("^(.-):(%d+),?(%d*): %[(%w+)%] (.+)$", {
        "file",
        "line",
        "column",
        "code",
        "message"
    }),
    auto = {commands = {"cmake-lint"}}
}
return ____exports
