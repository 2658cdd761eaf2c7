-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____eslint = require("preen.catalog.formatters.eslint")
local formatter = ____eslint.default
local ____eslint = require("preen.catalog.shared.eslint")
local ESLINT_FILETYPES = ____eslint.ESLINT_FILETYPES
local ESLINT_SUPPRESSION = ____eslint.ESLINT_SUPPRESSION
local eslintParser = ____eslint.eslintParser
local eslintProject = ____eslint.eslintProject
____exports.default = __TS__ObjectAssign({meta = {description = "Checks JavaScript and TypeScript against a project's rules.", url = "https://eslint.org/", filetypes = ESLINT_FILETYPES}}, eslintProject, {
    command = "eslint",
    args = {
        "--format",
        "json",
        "--stdin",
        "--stdin-filename",
        "$FILENAME"
    },
    positions = {unit = "utf16"},
    suppress = ESLINT_SUPPRESSION,
    parser = eslintParser,
    fix = formatter
})
return ____exports
