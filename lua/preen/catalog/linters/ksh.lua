-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
local ____named_2Dtext = require("preen.catalog.shared.named-text")
local namedBy = ____named_2Dtext.namedBy
____exports.default = {
    meta = {description = "Checks a script with the KornShell, without running it.", url = "https://github.com/ksh93/ksh", filetypes = {"sh", "ksh"}},
    command = "ksh",
    args = {"-o", "noexec", "-s"},
    stream = "stderr",
    executes_code = false,
    exit_codes = {0, 3},
    positions = {},
    severity = 1,
    parser = fromPatterns({
        {pattern = ": (warning): line (%d+): (.+)$", groups = {"severity", "line", "message"}},
        {
            pattern = ": syntax error at line (%d+): (.+)$",
            groups = {"line", "message"},
            refine = namedBy("^`(.+)' unexpected")
        }
    })
}
return ____exports
