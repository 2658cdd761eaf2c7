-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____json = require("preen.parsers.json")
local fromJson = ____json.fromJson
local function findingsOf(____bindingPattern0)
    local lines
    local message
    local severity
    local id
    id = ____bindingPattern0.id
    severity = ____bindingPattern0.type
    message = ____bindingPattern0.message
    lines = ____bindingPattern0.line_numbers
    if lines == nil then
        lines = {}
    end
    return __TS__ArrayMap(
        #lines == 0 and ({1}) or lines,
        function(____, line) return {
            line = math.max(line, 1),
            severity = severity,
            code = id,
            message = message
        } end
    )
end
____exports.default = {
    meta = {description = "Finds insecure patterns in AWS CloudFormation templates.", url = "https://github.com/stelligent/cfn_nag", filetypes = {"yaml", "json"}},
    command = "cfn_nag_scan",
    args = {"--output-format", "json", "--input-path", "$FILENAME"},
    stdin = false,
    executes_code = true,
    exit_codes = "any",
    positions = {},
    severities = {FAIL = 1},
    parser = fromJson(function(report) return __TS__ArrayFlatMap(
        report,
        function(____, file) return __TS__ArrayFlatMap(
            file.file_results.violations,
            function(____, violation) return findingsOf(violation) end
        ) end
    ) end)
}
return ____exports
