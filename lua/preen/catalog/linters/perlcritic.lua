-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
____exports.default = {
    meta = {description = "Checks Perl against a set of best practices.", url = "https://github.com/Perl-Critic/Perl-Critic", filetypes = {"perl"}},
    command = "perlcritic",
    args = {"--nocolor", "--verbose", "%l:%c:%s %m [%p]\\n"},
    exit_codes = {0, 2},
    default_config = {flag = "--profile", names = {".perlcriticrc"}},
    executes_code = {{file = ".perlcriticrc", pattern = "spell_command"}},
    positions = {unit = "byte"},
    severities = {
        ["5"] = 1,
        ["4"] = 2,
        ["3"] = 2,
        ["2"] = 3,
        ["1"] = 4
    },
    rule_url = "https://metacpan.org/pod/Perl::Critic::Policy::%s",
    parser = fromPattern("^(%d+):(%d+):(%d) (.+) %[([%w:_]+)%]$", {
        "line",
        "column",
        "severity",
        "message",
        "code"
    }),
    auto = {commands = {"perlcritic"}, configs = {".perlcriticrc"}}
}
return ____exports
