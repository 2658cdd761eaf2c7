-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____markdownlint = require("preen.catalog.formatters.markdownlint")
local formatter = ____markdownlint.default
local ____markdownlint = require("preen.catalog.shared.markdownlint")
local markdownlintFamily = ____markdownlint.markdownlintFamily
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks the style of Markdown.", url = "https://github.com/igorshubovych/markdownlint-cli", install = "npm install -g markdownlint-cli", filetypes = {"markdown"}}},
    sameProgramAs(formatter),
    markdownlintFamily,
    {args = {"--stdin", "--json"}, fix = formatter, paths = {instead_of = {"--stdin"}}, auto = {
        job = "lint",
        commands = {"markdownlint"},
        hooks = {"markdownlint-fix"},
        configs = {".markdownlint.*", ".markdownlintrc"},
        packages = {"npm:markdownlint-cli"},
        flags = {files = {"-c", "--config"}, excludes = {"-i", "--ignore"}}
    }}
)
return ____exports
