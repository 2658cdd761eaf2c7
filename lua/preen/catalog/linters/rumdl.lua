-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____rumdl = require("preen.catalog.formatters.rumdl")
local formatter = ____rumdl.default
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
local function findingOf(____bindingPattern0)
    local fix
    local message
    local severity
    local rule
    local column
    local line
    line = ____bindingPattern0.line
    column = ____bindingPattern0.column
    rule = ____bindingPattern0.rule
    severity = ____bindingPattern0.severity
    message = ____bindingPattern0.message
    fix = ____bindingPattern0.fix
    local finding = {
        line = line,
        column = column,
        code = rule,
        severity = severity,
        message = message
    }
    if fix == nil then
        return finding
    end
    local ____fix_0 = fix
    local range = ____fix_0.range
    local replacement = ____fix_0.replacement
    local edit = {offset = range.start, end_offset = range["end"], positions = {unit = "byte"}, replacement = replacement}
    return __TS__ObjectAssign({}, finding, {fixes = {{safe = true, edits = {edit}}}})
end
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks the style of Markdown, with native versions of markdownlint rules.", url = "https://github.com/rvben/rumdl", install = "npm install -g rumdl", filetypes = {"markdown"}}},
    sameProgramAs(formatter),
    {
        args = {
            "check",
            "--stdin-filename",
            "$FILENAME",
            "--output",
            "json",
            "-"
        },
        env = {RUMDL_OUTPUT_FORMAT = "json"},
        stream = "both",
        positions = {unit = "codepoint", line_breaks = {}, bom = "counted"},
        parser = fromJson(function(warnings) return collect(warnings, findingOf) end),
        fix = formatter,
        auto = {job = "lint", commands = {"rumdl check"}, hooks = {"rumdl"}, configs = {".rumdl.toml", "rumdl.toml", {file = "pyproject.toml", key = "tool.rumdl"}}}
    }
)
return ____exports
