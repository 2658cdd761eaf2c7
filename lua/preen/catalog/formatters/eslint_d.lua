-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____eslint = require("preen.catalog.shared.eslint")
local ESLINT_FILETYPES = ____eslint.ESLINT_FILETYPES
local eslintProject = ____eslint.eslintProject
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Applies ESLint's fixes through a daemon.", url = "https://github.com/mantoni/eslint_d.js", install = "npm install -g eslint_d", filetypes = ESLINT_FILETYPES}},
    eslintProject,
    {
        command = "eslint_d",
        args = {"--fix-to-stdout", "--stdin", "--stdin-filename", "$FILENAME"},
        in_place_flags = {["--fix-to-stdout"] = {"--fix"}, ["--stdin"] = {}, ["--stdin-filename"] = {}},
        retry_args = function(_ctx, complaint) return matches(complaint, "eslint_d: SyntaxError") and ({}) or nil end,
        one_at_a_time = true,
        changes = "content",
        daemon = {status = {"status"}, absent = "[Nn]ot running", stop = {"stop"}}
    }
)
return ____exports
