-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____sqlfluff = require("preen.catalog.formatters.sqlfluff")
local formatter = ____sqlfluff.default
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
local ____sqlfluff = require("preen.catalog.shared.sqlfluff")
local sqlfluffInput = ____sqlfluff.sqlfluffInput
local function placeOf(extent)
    local ____extent_0 = extent
    local line = ____extent_0.start_line_no
    local column = ____extent_0.start_line_pos
    return {line = line, column = column, end_line = extent.end_line_no, end_column = extent.end_line_pos}
end
local function findingOf(violation)
    local ____violation_1 = violation
    local line = ____violation_1.line_no
    local column = ____violation_1.line_pos
    local fixes = ____violation_1.fixes
    if fixes == nil then
        fixes = {}
    end
    local edits = __TS__ArrayMap(
        fixes,
        function(____, fix) return __TS__ObjectAssign(
            {},
            placeOf(fix),
            {replacement = fix.edit}
        ) end
    )
    local ____temp_3 = line == nil and placeOf(violation) or ({line = line, column = column})
    local ____violation_code_4 = violation.code
    local ____temp_5 = violation.warning == true and 3 or nil
    local ____violation_description_6 = violation.description
    local ____temp_2
    if #edits == 0 then
        ____temp_2 = nil
    else
        ____temp_2 = {{safe = true, edits = edits}}
    end
    return __TS__ObjectAssign({}, ____temp_3, {code = ____violation_code_4, severity = ____temp_5, message = ____violation_description_6, fixes = ____temp_2})
end
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks the style of SQL in many dialects.", url = "https://github.com/sqlfluff/sqlfluff", install = "pipx install sqlfluff", filetypes = {"sql"}}},
    sameProgramAs(formatter),
    {
        args = function(_self, ctx) return {
            "lint",
            "--format=json",
            unpack(sqlfluffInput(ctx))
        } end,
        positions = {unit = "codepoint", line_breaks = {"\r"}},
        severities = {PRS = 1, LXR = 1, TMP = 1},
        suppress = {after = "-- noqa: %s", separator = ","},
        parser = fromJson(function(files) return __TS__ArrayFlatMap(
            files,
            function(____, ____bindingPattern0)
                local violations
                local filepath
                filepath = ____bindingPattern0.filepath
                violations = ____bindingPattern0.violations
                return collect(
                    violations,
                    function(each) return __TS__ObjectAssign(
                        {},
                        findingOf(each),
                        {file = filepath}
                    ) end
                )
            end
        ) end),
        fix = formatter,
        paths = {instead_of = {"--stdin-filename", "$FILENAME", "-"}},
        auto = {commands = {"sqlfluff lint"}, hooks = {"sqlfluff-lint"}, configs = {".sqlfluff", {file = "pyproject.toml", key = "tool.sqlfluff"}}, flags = {values = {"--dialect", "-d"}, files = {"--config"}}}
    }
)
return ____exports
