-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Finds calls in C and C++ that often cause security holes.", url = "https://dwheeler.com/flawfinder/", install = "pipx install flawfinder", filetypes = {"c", "cpp"}},
    command = "flawfinder",
    args = {
        "-S",
        "-Q",
        "-D",
        "-C",
        "--",
        "$FILENAME"
    },
    stdin = false,
    local_dirs = VIRTUALENV_BIN,
    executes_code = false,
    positions = {unit = "codepoint"},
    severities = {
        ["0"] = 4,
        ["1"] = 3,
        ["2"] = 2,
        ["3"] = 2,
        ["4"] = 1,
        ["5"] = 1
    },
    parser = fromPattern(
        "^(.-):(%d+):(%d+):%s+%[(%d)%] %(.-%) (.-):%s*(.-)%s*$",
        {
            "file",
            "line",
            "column",
            "severity",
            "text",
            "message"
        },
        function(finding) return __TS__ObjectAssign({}, finding, {code = (string.match(finding.message, "CWE%-%d+"))}) end
    )
}
return ____exports
