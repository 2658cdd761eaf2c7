-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local function read(report)
    return __TS__ArrayFlatMap(
        {"error", "warning", "info", "hint"},
        function(____, severity)
            local ____collect_2 = collect
            local ____opt_0 = report[severity]
            return ____collect_2(
                ____opt_0 and ____opt_0.results,
                function(____bindingPattern0)
                    local line
                    local rule
                    local message
                    message = ____bindingPattern0.message
                    rule = ____bindingPattern0.rule
                    line = ____bindingPattern0.line
                    return {line = line, severity = severity, code = rule, message = message}
                end
            )
        end
    )
end
____exports.default = {
    meta = {description = "Validates OpenAPI documents with IBM's validator.", url = "https://github.com/IBM/openapi-validator", install = "npm install -g ibm-openapi-validator", filetypes = {"yaml", "json"}},
    command = "lint-openapi",
    args = {"--json", "$FILENAME"},
    stdin = false,
    local_dirs = NODE_BIN,
    default_config = {flag = "--ruleset", names = {".spectral.*"}},
    executes_code = {".spectral.*"},
    positions = {},
    parser = fromJson(read)
}
return ____exports
