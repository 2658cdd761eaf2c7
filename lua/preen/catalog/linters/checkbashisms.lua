-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
____exports.default = {
    meta = {description = "Finds Bash's own syntax in scripts meant for a POSIX shell.", url = "https://tracker.debian.org/pkg/devscripts", filetypes = {"sh"}},
    command = "checkbashisms",
    args = {"--lint", "-"},
    stream = "both",
    executes_code = false,
    exit_codes = {0, 1, 4, 5},
    positions = {},
    parser = fromPatterns({
        {pattern = "^.-:(%d+):%d+: (%a+): (.+)$", groups = {"line", "severity", "message"}},
        {pattern = "^(error): .-: (.+), opened in line (%d+)$", groups = {"severity", "message", "line"}},
        {
            pattern = "^(could not find any possible bashisms in bash script)",
            groups = {"message"},
            refine = function(finding) return __TS__ObjectAssign({}, finding, {severity = 4}) end
        }
    })
}
return ____exports
