-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____panache = require("preen.catalog.formatters.panache")
local formatter = ____panache.default
local ____bracketed_2Dcode = require("preen.catalog.shared.bracketed-code")
local bracketedCodeParser = ____bracketed_2Dcode.bracketedCodeParser
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks the structure of Pandoc, Quarto and R Markdown documents.", url = "https://github.com/jolars/panache", install = "pipx install panache-cli", filetypes = {"markdown", "pandoc", "quarto", "rmd"}}},
    sameProgramAs(formatter),
    {args = {
        "lint",
        "--message-format",
        "short",
        "--no-color",
        "--stdin-filename",
        "$FILENAME"
    }, positions = {unit = "codepoint", bom = "counted"}, parser = bracketedCodeParser}
)
return ____exports
