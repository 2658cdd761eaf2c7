-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
____exports.default = {
    meta = {description = "Finds antipatterns in Nix.", url = "https://github.com/oppiliappan/statix", filetypes = {"nix"}},
    command = "statix",
    args = {"check", "-o", "errfmt", "--stdin"},
    default_config = {flag = "--config", position = 1, names = {"statix.toml"}},
    error_lines = {"^config error"},
    executes_code = false,
    positions = {unit = "byte", bom = "counted"},
    parser = fromPattern("^.->(%d+):(%d+):([EWI]):(%d+):(.+)$", {
        "line",
        "column",
        "severity",
        "code",
        "message"
    }),
    auto = {commands = {"statix check", "statix fix"}, hooks = {"statix"}, configs = {"statix.toml"}},
    ignore_lists = {{files = {"statix.toml"}, keys = {"ignore"}, syntax = "gitignore"}}
}
return ____exports
