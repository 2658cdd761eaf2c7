-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____eslint_2Dfixes = require("preen.catalog.shared.eslint-fixes")
local fixedByEslint = ____eslint_2Dfixes.fixedByEslint
local ____textlint = require("preen.catalog.shared.textlint")
local textlintProgram = ____textlint.textlintProgram
____exports.default = __TS__ObjectAssign({meta = {description = "Applies the fixes of a project's textlint rules.", url = "https://textlint.org/", install = "npm install -g textlint", filetypes = {"markdown", "text"}}}, textlintProgram, {args = {
    "--fix",
    "--dry-run",
    "--format",
    "json",
    "--stdin",
    "--stdin-filename",
    "$FILENAME"
}, exit_codes = {0, 1}, read_output = fixedByEslint, changes = "content"})
return ____exports
