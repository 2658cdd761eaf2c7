-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
local ____xo = require("preen.catalog.formatters.xo")
local formatter = ____xo.default
local ____eslint = require("preen.catalog.shared.eslint")
local ESLINT_SUPPRESSION = ____eslint.ESLINT_SUPPRESSION
local eslintParser = ____eslint.eslintParser
local ____script_2Dfiletypes = require("preen.catalog.shared.script-filetypes")
local SCRIPT_FILETYPES = ____script_2Dfiletypes.SCRIPT_FILETYPES
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks JavaScript and TypeScript against XO's rules.", url = "https://github.com/xojs/xo", install = "npm install -g xo", filetypes = SCRIPT_FILETYPES}},
    sameProgramAs(formatter),
    {
        args = {
            "--reporter",
            "json",
            "--stdin",
            "--stdin-filename",
            "$FILENAME"
        },
        positions = {unit = "utf16", line_breaks = {"\r", " ", " "}, bom = "skipped"},
        suppress = ESLINT_SUPPRESSION,
        parser = eslintParser,
        auto = {
            job = "lint",
            order = -1,
            commands = {"xo"},
            configs = {"xo.config.*", ".xo-config", ".xo-config.*", {file = "package.json", key = "xo"}},
            packages = {"npm:xo"}
        }
    }
)
return ____exports
