-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Checks the style of Bash scripts.", url = "https://opendev.org/openstack/bashate", install = "pipx install bashate", filetypes = {"sh", "bash"}},
    command = "bashate",
    args = {"$FILENAME"},
    stdin = false,
    temp_file = true,
    real_path = true,
    local_dirs = VIRTUALENV_BIN,
    executes_code = false,
    positions = {},
    severities = {E040 = 1},
    parser = fromPattern("^(.-):(%d+):%d+: (%u%d+) (.+)$", {"file", "line", "code", "message"}),
    auto = {commands = {"bashate"}, flags = {values = {
        "-i",
        "--ignore",
        "-e",
        "--error",
        "-w",
        "--warn",
        "--max-line-length"
    }}}
}
return ____exports
