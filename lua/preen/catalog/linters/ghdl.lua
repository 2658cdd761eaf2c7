-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
____exports.default = {
    meta = {description = "Checks VHDL's syntax and meaning with GHDL.", url = "https://github.com/ghdl/ghdl", filetypes = {"vhdl"}},
    command = "ghdl",
    args = {"-s", "--std=08", "$FILENAME"},
    stdin = false,
    stream = "stderr",
    executes_code = false,
    positions = {tab_width = 8},
    severity = 1,
    parser = fromPattern(
        "^(.-):(%d+):(%d+):(%a*):? (.+)$",
        {
            "file",
            "line",
            "column",
            "severity",
            "message"
        },
        function(finding)
            local message, code = string.match(finding.message, "^(.-) %[%-W([%w-]+)%]$")
            if message == nil then
                message = finding.message
            end
            return __TS__ObjectAssign({}, finding, {message = message, code = code})
        end
    )
}
return ____exports
