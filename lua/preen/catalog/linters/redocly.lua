-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Checks OpenAPI and AsyncAPI descriptions.", url = "https://redocly.com/docs/cli/commands/lint", install = "npm install -g @redocly/cli", filetypes = {"yaml", "json"}},
    command = "redocly",
    args = {"lint", "--format", "codeclimate", "$FILENAME"},
    stdin = false,
    env = {REDOCLY_TELEMETRY = "off", REDOCLY_SUPPRESS_UPDATE_NOTICE = "true"},
    local_dirs = NODE_BIN,
    default_config = {flag = "--config", position = 1, names = {"redocly.yaml", ".redocly.yaml"}},
    executes_code = {
        "redocly.yaml",
        "redocly.yml",
        ".redocly.yaml",
        ".redocly.yml",
        "@theme/plugin.*"
    },
    positions = {},
    severities = {minor = 2},
    parser = fromJson(function(issues) return collect(
        issues,
        function(____bindingPattern0)
            local location
            local fingerprint
            local severity
            local description
            description = ____bindingPattern0.description
            severity = ____bindingPattern0.severity
            fingerprint = ____bindingPattern0.fingerprint
            location = ____bindingPattern0.location
            return {
                file = location.path,
                line = location.lines.begin,
                severity = severity,
                code = (string.match(fingerprint, "^(.-)%-#")),
                message = description
            }
        end
    ) end)
}
return ____exports
