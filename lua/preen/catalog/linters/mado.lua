-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
____exports.default = {
    meta = {description = "Checks the style of CommonMark and GitHub-flavoured Markdown.", url = "https://github.com/akiomik/mado", filetypes = {"markdown"}},
    command = "mado",
    args = {"check", "--quiet", "--output-format", "concise"},
    default_config = {flag = "--config", names = {"mado.toml", ".mado.toml"}},
    executes_code = false,
    positions = {unit = "byte"},
    parser = fromPattern("^(.-):(%d+):(%d+): (MD%d+) (.+)$", {
        "file",
        "line",
        "column",
        "code",
        "message"
    }),
    ignore_lists = {{files = {"mado.toml", ".mado.toml"}, keys = {"lint.exclude"}, syntax = "fnmatch"}}
}
return ____exports
