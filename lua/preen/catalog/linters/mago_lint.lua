-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____mago_lint = require("preen.catalog.formatters.mago_lint")
local formatter = ____mago_lint.default
local ____bracketed_2Dcode = require("preen.catalog.shared.bracketed-code")
local bracketedCodeParser = ____bracketed_2Dcode.bracketedCodeParser
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks PHP with Mago's rules for style and good practice.", url = "https://mago.carthage.software/", install = "cargo install --locked mago", filetypes = {"php"}}},
    sameProgramAs(formatter),
    {
        args = {"--colors=never", "lint", "--reporting-format=short", "$FILENAME"},
        stdin = false,
        flags = formatter.flags,
        positions = {unit = "codepoint"},
        parser = bracketedCodeParser
    }
)
return ____exports
