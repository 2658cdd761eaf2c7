-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
local ____npm_2Dgroovy_2Dlint = require("preen.catalog.formatters.npm-groovy-lint")
local formatter = ____npm_2Dgroovy_2Dlint.default
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks Groovy, Gradle files and Jenkinsfiles with CodeNarc.", url = "https://github.com/nvuillam/npm-groovy-lint", install = "npm install -g npm-groovy-lint", filetypes = {"groovy"}}},
    sameProgramAs(formatter),
    {
        args = {"-o", "json", "-"},
        positions = {unit = "utf16", base = 0},
        parser = fromFields({
            items = "files.*.errors",
            line = "line",
            column = "range.start.character",
            end_line = "range.end.line",
            end_column = "range.end.character",
            severity = "severity",
            code = "rule",
            message = "msg"
        })
    }
)
return ____exports
