-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local readMessages = fromPattern("^%*%*%* (%u+): (.+) at line (%d+) in file ", {"severity", "message", "line"})
local function parser(output)
    if contains(output, "pod syntax OK") or contains(output, "does not contain any pod") then
        return readMessages(output) or ({})
    end
    return readMessages((string.gsub(output, "Wide character in print at [^\n]*\n", "")))
end
____exports.default = {
    meta = {description = "Checks the syntax of Perl's documentation format.", url = "https://perldoc.perl.org/podchecker", filetypes = {"pod", "perl"}},
    command = "podchecker",
    args = {"-"},
    stream = "stderr",
    exit_codes = {0, 1, 2},
    executes_code = false,
    positions = {bom = "skipped"},
    parser = parser
}
return ____exports
