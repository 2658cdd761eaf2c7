-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____lint = require("preen.batch.lint")
local findingText = ____lint.findingText
local ____run = require("preen.batch.run")
local shortName = ____run.shortName
local ____nvim_2Dversions = require("preen.util.nvim-versions")
local unifiedDiff = ____nvim_2Dversions.unifiedDiff
local SEVERITIES = {"error", "warning", "info", "hint"}
local function severityName(____bindingPattern0)
    local severity
    severity = ____bindingPattern0.severity
    if severity == nil then
        severity = 1
    end
    return SEVERITIES[severity] or "error"
end
function ____exports.diffOf(____bindingPattern0)
    local texts
    local file
    file = ____bindingPattern0.file
    texts = ____bindingPattern0.texts
    return (((("--- a/" .. shortName(file)) .. "\n+++ b/") .. shortName(file)) .. "\n") .. unifiedDiff(texts and texts.before or "", texts and texts.after or "")
end
function ____exports.findingLine(____bindingPattern0)
    local diagnostic
    local file
    file = ____bindingPattern0.file
    diagnostic = ____bindingPattern0.diagnostic
    return ((((((((shortName(file) .. ":") .. tostring(diagnostic.lnum + 1)) .. ":") .. tostring(diagnostic.col + 1)) .. ": ") .. severityName(diagnostic)) .. ": ") .. findingText(diagnostic)) .. "\n"
end
function ____exports.findingsAsJson(findings)
    local items = __TS__ArrayMap(
        findings,
        function(____, ____bindingPattern0)
            local diagnostic
            local file
            file = ____bindingPattern0.file
            diagnostic = ____bindingPattern0.diagnostic
            local ____diagnostic_4 = diagnostic
            local lnum = ____diagnostic_4.lnum
            local col = ____diagnostic_4.col
            local endRow = ____diagnostic_4.end_lnum
            if endRow == nil then
                endRow = lnum
            end
            local endCol = ____diagnostic_4.end_col
            if endCol == nil then
                endCol = col
            end
            local message = ____diagnostic_4.message
            local code = ____diagnostic_4.code
            local source = ____diagnostic_4.source
            local position = {line = lnum + 1, column = col + 1, end_line = endRow + 1, end_column = endCol + 1}
            local ____opt_5 = diagnostic.user_data
            local url = ____opt_5 and ____opt_5.url
            return vim.json.encode(__TS__ObjectAssign(
                {file = shortName(file)},
                position,
                {
                    severity = severityName(diagnostic),
                    message = message,
                    code = code,
                    source = source,
                    url = url
                }
            ))
        end
    )
    return ("[" .. table.concat(items, ",\n")) .. "]\n"
end
return ____exports
