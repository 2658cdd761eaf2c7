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
____exports.default = __TS__ObjectAssign({meta = {description = "Checks JavaScript and TypeScript against a project's rules.", url = "https://eslint.org/", install = "npm install -g eslint", filetypes = ESLINT_FILETYPES}}, eslintProject, {
    command = "eslint",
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
    fix = formatter,
    paths = {instead_of = {"--stdin", "--stdin-filename", "$FILENAME"}},
    auto = {
        job = "lint",
        commands = {"eslint", "next lint"},
        configs = {"eslint.config.*", ".eslintrc", ".eslintrc.*", {file = "package.json", key = "eslintConfig"}},
        packages = {"npm:eslint"},
        needs = {{file = "eslint.config.*", pattern = "svelte", filetypes = {"svelte"}}, {file = ".eslintrc.*", pattern = "svelte", filetypes = {"svelte"}}, {file = "eslint.config.*", pattern = "astro", filetypes = {"astro"}}, {file = ".eslintrc.*", pattern = "astro", filetypes = {"astro"}}},
        flags = {files = {"-c", "--config"}, excludes = {"--ignore-pattern"}, ignore_files = {"--ignore-path"}}
    }
})
return ____exports
