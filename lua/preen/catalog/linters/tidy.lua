-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
____exports.default = {
    meta = {description = "Finds invalid and unclosed HTML markup.", url = "https://www.html-tidy.org/", filetypes = {"html", "xhtml"}},
    command = "tidy",
    args = {
        "-quiet",
        "-errors",
        "-language",
        "en",
        "--gnu-emacs",
        "yes"
    },
    stream = "stderr",
    exit_codes = {0, 1, 2},
    executes_code = false,
    positions = {unit = "tab-expanded"},
    parser = fromPatterns({{pattern = "^line (%d+) column (%d+) %- (%a+): (.+)$", groups = {"line", "column", "severity", "message"}}, {pattern = "^(.-):(%d+):(%d+): (%a+): (.+)$", groups = {
        "file",
        "line",
        "column",
        "severity",
        "message"
    }}})
}
return ____exports
