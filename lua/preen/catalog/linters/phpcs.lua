-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectEntries = ____lualib.__TS__ObjectEntries
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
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
            items = function(report) return __TS__ArrayFlatMap(
                __TS__ObjectEntries(report.files or ({})),
                function(____, ____bindingPattern0)
                    local messages
                    local path
                    path = ____bindingPattern0[1]
                    messages = ____bindingPattern0[2].messages
                    return __TS__ArrayMap(
                        messages,
                        function(____, each) return __TS__ObjectAssign({}, each, {path = path}) end
                    )
                end
            ) end,
            file = "path",
            line = "line",
            column = "column",
            severity = "type",
            code = "source",
            message = "message"
        }),
        fix = formatter,
        paths = {instead_of = {"--stdin-path=$FILENAME", "-"}},
        auto = {commands = {"phpcs"}, configs = {"phpcs.xml", ".phpcs.xml", "phpcs.xml.dist", ".phpcs.xml.dist"}, flags = {files = {"--standard"}}}
    }
)
return ____exports
