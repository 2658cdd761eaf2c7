-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local function read(____bindingPattern0)
    local sources
    sources = ____bindingPattern0.sources
    return __TS__ArrayFlatMap(
        sources,
        function(____, ____bindingPattern0)
            local issues
            local path
            path = ____bindingPattern0.path
            issues = ____bindingPattern0.issues
            return collect(
                issues,
                function(issue)
                    local ____path_4 = path
                    local ____issue_location_line_5 = issue.location.line
                    local ____issue_location_column_6 = issue.location.column
                    local ____opt_0 = issue.end_location
                    local ____temp_7 = ____opt_0 and ____opt_0.line
                    local ____opt_2 = issue.end_location
                    return {
                        file = ____path_4,
                        line = ____issue_location_line_5,
                        column = ____issue_location_column_6,
                        end_line = ____temp_7,
                        end_column = ____opt_2 and ____opt_2.column,
                        severity = issue.severity,
                        code = issue.rule_name,
                        message = issue.message
                    }
                end
            )
        end
    )
end
____exports.default = {
    meta = {description = "Checks Crystal for style slips and code smells.", url = "https://github.com/crystal-ameba/ameba", filetypes = {"crystal"}},
    command = "ameba",
    args = {"--format", "json", "$FILENAME"},
    stdin = false,
    local_dirs = {"bin"},
    root_markers = {".ameba.yml", "shard.yml"},
    default_config = {flag = "--config", names = {".ameba.yml"}},
    executes_code = false,
    positions = {unit = "codepoint", end_inclusive = true},
    parser = fromJson(read)
}
return ____exports
