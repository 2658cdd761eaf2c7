-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____eslint = require("preen.catalog.shared.eslint")
local ESLINT_FILETYPES = ____eslint.ESLINT_FILETYPES
local eslintProject = ____eslint.eslintProject
local ____eslint_2Dfixes = require("preen.catalog.shared.eslint-fixes")
local fixedByEslint = ____eslint_2Dfixes.fixedByEslint
____exports.default = __TS__ObjectAssign({meta = {description = "Applies ESLint's fixes.", url = "https://eslint.org/", install = "npm install -g eslint", filetypes = ESLINT_FILETYPES}}, eslintProject, {
    command = "eslint",
    args = {
        "--fix-dry-run",
        "--format",
        "json",
        "--stdin",
        "--stdin-filename",
        "$FILENAME"
    },
    exit_codes = {0, 1},
    changes = "content",
    read_output = fixedByEslint,
    auto = {order = 3, filetypes = {
        "javascript",
        "javascriptreact",
        "typescript",
        "typescriptreact",
        "vue"
    }, hints = {{file = "eslint.config.*", pattern = "@antfu/eslint%-config"}}}
})
return ____exports
