-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Formats CMake files.", url = "https://github.com/cheshirekow/cmake_format", install = "pipx install cmakelang", filetypes = {"cmake"}},
    command = "cmake-format",
    args = {"-"},
    local_dirs = VIRTUALENV_BIN,
    default_config = {flag = "--config-files=", names = {".cmake-format", ".cmake-format.*", "cmake-format.*"}},
    executes_code = {".cmake-format", ".cmake-format.py", "cmake-format.py", {file = "*cmake-format.*", pattern = "include"}},
    changes = "layout",
    auto = {commands = {"cmake-format"}, configs = {".cmake-format", ".cmake-format.*", "cmake-format.*"}, flags = {values = {"--line-width", "--tab-size"}, files = {"-c", "--config-files"}}}
}
return ____exports
