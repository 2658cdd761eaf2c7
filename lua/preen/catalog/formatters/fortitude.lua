-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
local ____fortitude = require("preen.catalog.linters.fortitude")
local linter = ____fortitude.default
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Applies the safe fixes of the Fortitude linter.", url = "https://github.com/PlasmaFAIR/fortitude", install = "pipx install fortitude-lint", filetypes = {"fortran"}}},
    sameProgramAs(linter),
    {args = {
        "check",
        "--fix-only",
        "--force-exclude",
        "--stdin-filename",
        "$FILENAME",
        "-"
    }, error_lines = {"Syntax errors detected"}, changes = "content"}
)
return ____exports
