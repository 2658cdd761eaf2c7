-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectEntries = ____lualib.__TS__ObjectEntries
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____muted_2Dsettings = require("preen.catalog.shared.muted-settings")
local muting = ____muted_2Dsettings.muting
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
local ____phpcbf = require("preen.catalog.formatters.phpcbf")
local formatter = ____phpcbf.default
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
local ____phpcs_2Druleset = require("preen.catalog.shared.phpcs-ruleset")
local RULESET_NAMES = ____phpcs_2Druleset.RULESET_NAMES
local rulesetTabWidth = ____phpcs_2Druleset.rulesetTabWidth
local readReport = fromFields({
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
})
local function parser(output, _buf, cwd)
    local findings = readReport(output)
    local ____opt_0 = findings
    local isPear = (____opt_0 and __TS__ArraySome(
        findings,
        function(____, ____bindingPattern0)
            local code
            code = ____bindingPattern0.code
            return vim.startswith(
                tostring(code),
                "PEAR."
            )
        end
    )) == true
    local width = rulesetTabWidth(cwd) or (isPear and 1 or nil)
    local ____temp_4
    if width == nil then
        ____temp_4 = findings
    else
        local ____opt_2 = findings
        ____temp_4 = ____opt_2 and __TS__ArrayMap(
            findings,
            function(____, finding) return __TS__ObjectAssign({}, finding, {positions = {tab_width = width}}) end
        )
    end
    return ____temp_4
end
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks PHP against a coding standard.", url = "https://github.com/PHPCSStandards/PHP_CodeSniffer", filetypes = {"php"}}},
    sameProgramAs(formatter),
    {
        command = "phpcs",
        args = {"-q", "--report=json", "--stdin-path=$FILENAME", "-"},
        muted_settings = muting(RULESET_NAMES, "<arg%s[^>]-name%s*=%s*[\"']report%-[^w][^>]*/>", ""),
        exit_codes = {0, 1, 2, 3},
        positions = {bom = "counted", unit = "tab-expanded", tab_width = 4},
        suppress = {above = "// phpcs:ignore %s"},
        parser = parser,
        fix = formatter,
        paths = {instead_of = {"--stdin-path=$FILENAME", "-"}},
        auto = {commands = {"phpcs"}, configs = {"phpcs.xml", ".phpcs.xml", "phpcs.xml.dist", ".phpcs.xml.dist"}, flags = {files = {"--standard"}}}
    }
)
return ____exports
