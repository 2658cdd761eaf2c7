-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____djlint = require("preen.catalog.shared.djlint")
local djlintInput = ____djlint.djlintInput
local djlintProgram = ____djlint.djlintProgram
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Formats Django, Jinja, Twig, Handlebars and other HTML templates.", url = "https://github.com/djlint/djLint", install = "pipx install djlint", filetypes = {
        "htmldjango",
        "jinja",
        "twig",
        "handlebars",
        "html"
    }}},
    djlintProgram,
    {
        args = function(_self, ctx) return {
            "--reformat",
            unpack(djlintInput(ctx))
        } end,
        changes = "layout"
    }
)
return ____exports
