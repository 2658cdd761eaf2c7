-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Perl in a configurable style.", url = "https://github.com/perltidy/perltidy", filetypes = {"perl"}},
    command = "perltidy",
    args = {"--standard-error-output", "--nologfile"},
    default_config = {flag = "--profile=", names = {".perltidyrc"}},
    executes_code = false,
    changes = "layout",
    auto = {commands = {"perltidy"}, configs = {".perltidyrc"}}
}
return ____exports
