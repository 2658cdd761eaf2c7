-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
local ____phpcbf = require("preen.catalog.formatters.phpcbf")
local formatter = ____phpcbf.default
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks PHP against a coding standard.", url = "https://github.com/PHPCSStandards/PHP_CodeSniffer", filetypes = {"php"}}},
    sameProgramAs(formatter),
    {
        command = "phpcs",
        args = {"-q", "--report=json", "--stdin-path=$FILENAME", "-"},
        exit_codes = {0, 1, 2, 3},
        positions = {unit = "tab-expanded", tab_width = 4},
        suppress = {above = "// phpcs:ignore %s"},
        parser = fromFields({
            items = "files.*.messages",
            line = "line",
            column = "column",
            severity = "type",
            code = "source",
            message = "message"
        }),
        fix = formatter,
        auto = {commands = {"phpcs"}, configs = {"phpcs.xml", ".phpcs.xml", "phpcs.xml.dist", ".phpcs.xml.dist"}, flags = {files = {"--standard"}}}
    }
)
return ____exports
