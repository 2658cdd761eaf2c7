-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ObjectRest = ____lualib.__TS__ObjectRest
local __TS__ObjectValues = ____lualib.__TS__ObjectValues
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ____probe = require("preen.tool.probe")
local probe = ____probe.probe
local ____paths = require("preen.util.paths")
local extensionOf = ____paths.extensionOf
local ____suggestions = require("preen.catalog.shared.suggestions")
local suggestions = ____suggestions.suggestions
local function findingOf(____bindingPattern0)
    local alert
    local link
    local action
    local span
    local line
    line = ____bindingPattern0.Line
    span = ____bindingPattern0.Span
    action = ____bindingPattern0.Action
    link = ____bindingPattern0.Link
    alert = __TS__ObjectRest(____bindingPattern0, {Line = true, Span = true, Action = true, Link = true})
    local place = {line = line, column = span[1], end_column = span[2]}
    local ____alert_Severity_3 = alert.Severity
    local ____alert_Check_4 = alert.Check
    local ____alert_Message_5 = alert.Message
    local ____temp_0
    if link == "" then
        ____temp_0 = nil
    else
        ____temp_0 = link
    end
    return __TS__ObjectAssign(
        {},
        place,
        {
            severity = ____alert_Severity_3,
            code = ____alert_Check_4,
            message = ____alert_Message_5,
            url = ____temp_0,
            fixes = (action and action.Name) == "replace" and suggestions(place, action.Params or ({})) or nil
        }
    )
end
____exports.default = {
    meta = {description = "Checks prose against editorial style guides, and skips its markup.", url = "https://vale.sh/", install = "go install github.com/vale-cli/vale/v3/cmd/vale@latest", filetypes = {
        "markdown",
        "text",
        "rst",
        "asciidoc",
        "org",
        "html"
    }},
    command = "vale",
    args = function(_self, ctx)
        local extension = extensionOf(ctx.filename) == "" and ".txt" or "$EXTENSION"
        local path = contains(
            probe(ctx, {"--help"}),
            "--path"
        ) and ({"--path", "$RELATIVE_FILEPATH"}) or ({})
        return {
            "--no-exit",
            "--output",
            "JSON",
            "--ext",
            extension,
            unpack(path)
        }
    end,
    default_config = {flag = "--config", names = {".vale.ini", "_vale.ini", "vale.ini"}},
    error_lines = {"^\"Text\": "},
    executes_code = false,
    positions = {unit = "codepoint", end_inclusive = true},
    parser = fromJson(function(files) return __TS__ArrayFlatMap(
        __TS__ObjectValues(files),
        function(____, alerts) return collect(alerts, findingOf) end
    ) end),
    auto = {commands = {"vale !sync"}, hooks = {"vale", "errata-ai/vale-action"}, flags = {values = {"--minAlertLevel"}, files = {"--config"}}}
}
return ____exports
