-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____eslint_d = require("preen.catalog.formatters.eslint_d")
local formatter = ____eslint_d.default
local ____eslint = require("preen.catalog.shared.eslint")
local ESLINT_FILETYPES = ____eslint.ESLINT_FILETYPES
local ESLINT_SUPPRESSION = ____eslint.ESLINT_SUPPRESSION
local eslintParser = ____eslint.eslintParser
local eslintProject = ____eslint.eslintProject
____exports.default = __TS__ObjectAssign({meta = {description = "Runs ESLint in a daemon, so that it answers sooner.", url = "https://github.com/mantoni/eslint_d.js", install = "npm install -g eslint_d", filetypes = ESLINT_FILETYPES}}, eslintProject, {
    command = "eslint_d",
    args = {
        "--format",
        "json",
        "--stdin",
        "--stdin-filename",
        "$FILENAME"
    },
    positions = {unit = "utf16", line_breaks = {"\r", " ", " "}, bom = "skipped"},
    suppress = ESLINT_SUPPRESSION,
    parser = eslintParser,
    one_at_a_time = true,
    fix = formatter,
    paths = {instead_of = {"--stdin", "--stdin-filename", "$FILENAME"}},
    daemon = formatter.daemon
})
return ____exports
