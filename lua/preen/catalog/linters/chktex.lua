-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____task = require("preen.process.task")
local pace = ____task.pace
local function parser(output)
    local findings = {}
    for line, start, length, severity, code, message in string.gmatch(output, "(%d+):(%d+):(%d+):(%a+):(%d+):(.-):::") do
        pace()
        local column = tonumber(start) or 1
        findings[#findings + 1] = {
            line = tonumber(line),
            column = column,
            end_column = column + (tonumber(length) or 0),
            severity = severity,
            code = code,
            message = message or ""
        }
    end
    return findings
end
____exports.default = {
    meta = {description = "Finds typographic slips in LaTeX.", url = "https://www.nongnu.org/chktex/", filetypes = {"tex", "plaintex"}},
    command = "chktex",
    args = {
        "-v0",
        "-I0",
        "-s",
        ":",
        "-f",
        "%l%b%c%b%d%b%k%b%n%b%m%b%b%b"
    },
    default_config = {flag = "-l", names = {".chktexrc"}},
    executes_code = {{file = "*chktexrc", pattern = "CmdLine"}},
    exit_codes = {0, 2, 3},
    positions = {tab_width = 8},
    severities = {Message = 3},
    parser = parser
}
return ____exports
