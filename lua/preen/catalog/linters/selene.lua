-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local readDiagnostics = fromFields({
    json_lines = true,
    line = "primary_label.span.start_line",
    column = "primary_label.span.start_column",
    end_line = "primary_label.span.end_line",
    end_column = "primary_label.span.end_column",
    severity = "severity",
    code = "code",
    message = "message"
})
____exports.default = {
    meta = {description = "Finds likely mistakes in Lua and Luau.", url = "https://github.com/Kampfkarren/selene", install = "cargo install --locked selene", filetypes = {"lua", "luau"}},
    command = "selene",
    args = {"--display-style", "json", "-"},
    default_config = {flag = "--config", names = {"selene.toml"}},
    executes_code = false,
    positions = {unit = "codepoint", base = 0, line_base = 0},
    rule_url = "https://kampfkarren.github.io/selene/lints/%s.html",
    parser = function(output) return readDiagnostics(output) or (contains(output, "Results:") and ({}) or nil) end,
    auto = {job = "lint", commands = {"selene"}, hooks = {"ntbbloodbath/selene-action"}, configs = {"selene.toml"}},
    ignore_lists = {{files = {"selene.toml"}, keys = {"exclude"}, syntax = "fnmatch"}}
}
return ____exports
