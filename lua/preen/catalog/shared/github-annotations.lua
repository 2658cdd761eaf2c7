-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ESCAPES = {
    ["%25"] = "%",
    ["%0D"] = "\r",
    ["%0A"] = "\n",
    ["%3A"] = ":",
    ["%2C"] = ","
}
local function unescaped(text)
    return (string.gsub(text, "%%%x%x", ESCAPES))
end
local function withProperties(finding, line)
    local properties = {}
    for key, value in string.gmatch((string.match(line, "^::%a+(.-)::")) or "", "(%a+)=([^,]*)") do
        if key ~= nil and value ~= nil and value ~= "" then
            properties[key] = unescaped(value)
        end
    end
    return {
        severity = finding.severity,
        message = unescaped(finding.message),
        file = properties.file,
        code = properties.title,
        line = tonumber(properties.line),
        column = tonumber(properties.col),
        end_line = tonumber(properties.endLine),
        end_column = tonumber(properties.endColumn)
    }
end
function ____exports.fromGithubAnnotations(refine)
    return fromPattern(
        "^::(%a+) .-::(.+)$",
        {"severity", "message"},
        function(finding, line)
            local annotation = withProperties(finding, line)
            return refine == nil and annotation or refine(annotation, line)
        end
    )
end
return ____exports
