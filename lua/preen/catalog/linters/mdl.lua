-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
____exports.default = {
    meta = {description = "Checks Markdown's style with the Ruby markdownlint.", url = "https://github.com/markdownlint/markdownlint", filetypes = {"markdown"}},
    command = "mdl",
    args = {"--json"},
    default_config = {flag = "--config", names = {".mdlrc"}},
    executes_code = {".mdlrc"},
    positions = {},
    parser = fromFields({
        file = "filename",
        line = "line",
        code = "rule",
        url = "docs",
        message = "description"
    }),
    auto = {job = "lint", commands = {"mdl"}, configs = {".mdlrc"}, flags = {values = {"-r", "--rules"}, files = {"-c", "--config", "-s", "--style"}}}
}
return ____exports
