-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
local ____named_2Dtext = require("preen.catalog.shared.named-text")
local namedBy = ____named_2Dtext.namedBy
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local RELATIVE_IMPORT = "[%s\"]%.%.?/"
____exports.default = {
    meta = {description = "Checks Janet by compiling it.", url = "https://janet-lang.org/", filetypes = {"janet"}},
    command = "janet",
    args = {"-k"},
    real_path = function(_self, ____bindingPattern0)
        local lines
        lines = ____bindingPattern0.lines
        if lines == nil then
            lines = {}
        end
        return __TS__ArraySome(
            lines,
            function(____, line) return matches(line, RELATIVE_IMPORT) end
        ) and ({instead_of = "-k", args = {"-k", "$FILENAME"}})
    end,
    stream = "stderr",
    root_markers = {"project.janet"},
    executes_code = true,
    error_lines = {"^error: "},
    positions = {bom = "counted"},
    parser = fromPatterns({
        {
            pattern = "^error: (.-):(%d+):(%d+): %a+ (error): (.+)$",
            groups = {
                "file",
                "line",
                "column",
                "severity",
                "message"
            },
            refine = namedBy("^unknown symbol (%S+)$")
        },
        {pattern = "^(.-):(%d+):(%d+): %a+ (%a+)[^:]*: (.+)$", groups = {
            "file",
            "line",
            "column",
            "severity",
            "message"
        }}
    })
}
return ____exports
