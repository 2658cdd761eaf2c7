-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Finds insecure settings in infrastructure code, with rules from Snyk's service.", url = "https://github.com/snyk/cli", filetypes = {"terraform", "yaml", "json"}},
    command = "snyk",
    args = {"iac", "test", "--json", "$FILENAME"},
    stdin = false,
    local_dirs = NODE_BIN,
    root_markers = {".snyk"},
    executes_code = false,
    positions = {},
    parser = fromJson(function(report) return collect(
        report.infrastructureAsCodeIssues,
        function(____bindingPattern0)
            local isIgnored
            local documentation
            local lineNumber
            local severity
            local title
            local id
            id = ____bindingPattern0.id
            title = ____bindingPattern0.title
            severity = ____bindingPattern0.severity
            lineNumber = ____bindingPattern0.lineNumber
            documentation = ____bindingPattern0.documentation
            isIgnored = ____bindingPattern0.isIgnored
            local ____temp_0
            if isIgnored == true then
                ____temp_0 = nil
            else
                ____temp_0 = {
                    line = lineNumber,
                    severity = severity,
                    code = id,
                    message = title,
                    url = documentation
                }
            end
            return ____temp_0
        end
    ) end),
    source = "snyk"
}
return ____exports
