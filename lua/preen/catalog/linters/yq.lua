-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
local ____yq = require("preen.catalog.formatters.yq")
local formatter = ____yq.default
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Reports syntax errors in YAML.", url = "https://github.com/mikefarah/yq", filetypes = {"yaml"}}},
    sameProgramAs(formatter),
    {
        args = {},
        stream = "stderr",
        positions = {unit = "codepoint"},
        severity = 1,
        parser = fromPatterns({{pattern = "^Error: .*[ -]L(%d+)%.C(%d+): (.+)$", groups = {"line", "column", "message"}}, {pattern = "^Error: .- line (%d+): (.+)$", groups = {"line", "message"}}})
    }
)
return ____exports
