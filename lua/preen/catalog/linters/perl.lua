-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local isBlank = ____lines.isBlank
local readMessages = fromPattern(
    "^(.+) at %- line (%d+)(.*)$",
    {"message", "line", "text"},
    function(____bindingPattern0)
        local text
        local line
        local message
        message = ____bindingPattern0.message
        line = ____bindingPattern0.line
        text = ____bindingPattern0.text
        if text == nil then
            text = ""
        end
        if vim.startswith(message, "BEGIN failed") then
            return nil
        end
        return {line = line, message = text == "." and message or message .. text, text = (string.match(message, "[$@%%][%w_]+"))}
    end
)
local function parser(output)
    local compiles = contains(output, "- syntax OK")
    local findings = readMessages(output) or ({})
    if #findings == 0 and not compiles and not isBlank(output) then
        return nil
    end
    return __TS__ArrayMap(
        findings,
        function(____, finding) return __TS__ObjectAssign({}, finding, {severity = compiles and "warning" or "error"}) end
    )
end
____exports.default = {
    meta = {description = "Shows Perl's compile errors and warnings.", url = "https://perldoc.perl.org/perlrun", filetypes = {"perl"}},
    command = "perl",
    args = {"-c", "-Mwarnings", "-Ilib", "-"},
    stream = "stderr",
    root_markers = {
        "cpanfile",
        "Makefile.PL",
        "Build.PL",
        "dist.ini",
        ".git"
    },
    exit_codes = "any",
    executes_code = true,
    positions = {},
    parser = parser
}
return ____exports
