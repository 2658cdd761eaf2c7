-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
local ____named_2Dtext = require("preen.catalog.shared.named-text")
local namedBy = ____named_2Dtext.namedBy
____exports.default = {
    meta = {description = "Checks Janet by compiling it.", url = "https://janet-lang.org/", filetypes = {"janet"}},
    command = "janet",
    args = {"-k"},
    stream = "stderr",
    root_markers = {"project.janet"},
    executes_code = true,
    positions = {},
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
