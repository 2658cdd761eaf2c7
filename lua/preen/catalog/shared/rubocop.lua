-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
function ____exports.mutedOptions(...)
    local patterns = {...}
    return __TS__ArrayMap(
        patterns,
        function(____, option) return {file = ".rubocop", pattern = ("%f[^%s%z]" .. option) .. "%f[%s%z]", replacement = "", without_args = {"--server"}} end
    )
end
____exports.REPORT_OPTIONS = {"%-%-out[%s=]+%S+", "%-o%s*%S+", "%-%-format[%s=]+%S+", "%-f%s*%S+"}
____exports.FIX_OPTIONS = {"%-%-auto%-?correct%S*", "%-%-fix%-layout", "%-[aAx]"}
____exports.rubocopFamily = {
    positions = {unit = "codepoint", end_inclusive = true, line_breaks = {}},
    severities = {refactor = 4},
    parser = fromFields({
        items = function(report) return __TS__ArrayFlatMap(
            report.files or ({}),
            function(____, ____bindingPattern0)
                local offenses
                local path
                path = ____bindingPattern0.path
                offenses = ____bindingPattern0.offenses
                return __TS__ArrayMap(
                    offenses,
                    function(____, each) return __TS__ObjectAssign({}, each, {path = path}) end
                )
            end
        ) end,
        file = "path",
        line = "location.start_line",
        column = "location.start_column",
        end_line = "location.last_line",
        end_column = "location.last_column",
        severity = "severity",
        code = "cop_name",
        message = "message"
    })
}
return ____exports
