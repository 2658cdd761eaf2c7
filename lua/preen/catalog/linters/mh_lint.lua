-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____gcc = require("preen.catalog.shared.gcc")
local takeTrailingCode = ____gcc.takeTrailingCode
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Finds likely mistakes in MATLAB and Octave code.", url = "https://github.com/florianschanda/miss_hit", install = "pipx install miss-hit", filetypes = {"matlab", "octave"}},
    command = "mh_lint",
    args = {"--brief", "--input-encoding=utf-8", "$FILENAME"},
    stdin = false,
    local_dirs = VIRTUALENV_BIN,
    root_markers = {"miss_hit.cfg", ".miss_hit"},
    executes_code = false,
    positions = {unit = "codepoint", base = 0},
    severities = {["check (low)"] = 3, ["check (medium)"] = 2, ["check (high)"] = 1},
    parser = fromPattern("^(.-):(%d+):?(%d*): ([%l ()]+): (.+)$", {
        "file",
        "line",
        "column",
        "severity",
        "message"
    }, takeTrailingCode)
}
return ____exports
