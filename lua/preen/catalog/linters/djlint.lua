-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____djlint = require("preen.catalog.shared.djlint")
local djlintInput = ____djlint.djlintInput
local djlintProgram = ____djlint.djlintProgram
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks Django, Jinja and other HTML templates.", url = "https://djlint.com/", install = "pipx install djlint", filetypes = {
        "htmldjango",
        "jinja",
        "twig",
        "handlebars",
        "html"
    }}},
    djlintProgram,
    {
        args = function(_self, ctx) return {
            "--linter-output-format",
            "{line}:{code}: {message}",
            unpack(djlintInput(ctx))
        } end,
        stream = "both",
        positions = {unit = "codepoint", base = 0, bom = "counted"},
        parser = fromPattern("^(%d+):(%d+):(%w+): (.+)$", {"line", "column", "code", "message"})
    }
)
return ____exports
