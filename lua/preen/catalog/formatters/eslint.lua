-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____eslint = require("preen.catalog.shared.eslint")
local ESLINT_FILETYPES = ____eslint.ESLINT_FILETYPES
local eslintProject = ____eslint.eslintProject
local ____eslint_2Dfixes = require("preen.catalog.shared.eslint-fixes")
local fixedByEslint = ____eslint_2Dfixes.fixedByEslint
local ____script_2Dfiletypes = require("preen.catalog.shared.script-filetypes")
local SCRIPT_FILETYPES = ____script_2Dfiletypes.SCRIPT_FILETYPES
local ____temp_1 = {description = "Applies ESLint's fixes.", url = "https://eslint.org/", install = "npm install -g eslint", filetypes = ESLINT_FILETYPES}
local ____eslintProject_2 = eslintProject
local ____temp_3 = {
    "--fix-dry-run",
    "--format",
    "json",
    "--stdin",
    "--stdin-filename",
    "$FILENAME"
}
local ____temp_4 = {0, 1}
local ____fixedByEslint_5 = fixedByEslint
local ____array_0 = __TS__SparseArrayNew(unpack(SCRIPT_FILETYPES))
__TS__SparseArrayPush(____array_0, "vue")
____exports.default = __TS__ObjectAssign(
    {meta = ____temp_1},
    ____eslintProject_2,
    {
        command = "eslint",
        args = ____temp_3,
        exit_codes = ____temp_4,
        changes = "content",
        read_output = ____fixedByEslint_5,
        auto = {
            order = 3,
            filetypes = {__TS__SparseArraySpread(____array_0)},
            hints = {{file = "eslint.config.*", pattern = "@antfu/eslint%-config"}}
        }
    }
)
return ____exports
