-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
local ____tombi = require("preen.catalog.formatters.tombi")
local formatter = ____tombi.default
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
local ____wrapped_2Dlines = require("preen.catalog.shared.wrapped-lines")
local afterJoining = ____wrapped_2Dlines.afterJoining
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks TOML for errors and against JSON schemas.", url = "https://github.com/tombi-toml/tombi", install = "npm install -g tombi", filetypes = {"toml"}}},
    sameProgramAs(formatter),
    {
        args = {"lint", "$FILENAME"},
        stdin = false,
        positions = {unit = "grapheme", bom = "counted"},
        parser = afterJoining(
            "\n%s+at ",
            "\t",
            fromPatterns({{pattern = "^%s*(%a+): (.+)\t(.+):(%d+):(%d+)$", groups = {
                "severity",
                "message",
                "file",
                "line",
                "column"
            }}, {pattern = "^%s*(%a+): (.+)\tline (%d+) column (%d+)$", groups = {"severity", "message", "line", "column"}}})
        )
    }
)
return ____exports
