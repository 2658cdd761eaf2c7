-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local WHOLE_LINE = -1
local RULES_PAGE = "https://github.com/DavidAnson/markdownlint/blob/main/doc/"
local function editOf(____bindingPattern0, ownLine)
    local insertText
    local deleteCount
    local editColumn
    local lineNumber
    lineNumber = ____bindingPattern0.lineNumber
    editColumn = ____bindingPattern0.editColumn
    if editColumn == nil then
        editColumn = 1
    end
    deleteCount = ____bindingPattern0.deleteCount
    if deleteCount == nil then
        deleteCount = 0
    end
    insertText = ____bindingPattern0.insertText
    if insertText == nil then
        insertText = ""
    end
    local line = lineNumber or ownLine
    return deleteCount == WHOLE_LINE and ({
        line = line,
        column = 1,
        end_line = line + 1,
        end_column = 1,
        replacement = ""
    }) or ({line = line, column = editColumn, end_column = editColumn + deleteCount, replacement = insertText})
end
local function findingOf(violation)
    local ____violation_0 = violation
    local line = ____violation_0.lineNumber
    local detail = ____violation_0.errorDetail
    local context = ____violation_0.errorContext
    local range = ____violation_0.errorRange
    local fixInfo = ____violation_0.fixInfo
    local details = (detail == nil and "" or (" [" .. detail) .. "]") .. (context == nil and "" or (" [Context: \"" .. context) .. "\"]")
    local ____violation_fileName_4 = violation.fileName
    local ____line_5 = line
    local ____temp_6 = range and range[1]
    local ____temp_3
    if range == nil then
        ____temp_3 = nil
    else
        ____temp_3 = range[1] + range[2]
    end
    return {
        file = ____violation_fileName_4,
        line = ____line_5,
        column = ____temp_6,
        end_column = ____temp_3,
        code = violation.ruleNames[1],
        severity = violation.severity,
        message = violation.ruleDescription .. details,
        url = violation.ruleInformation,
        fixes = fixInfo == nil and ({}) or ({{
            safe = true,
            edits = {editOf(fixInfo, line)}
        }})
    }
end
local function splitRest(finding)
    local severity = string.match(finding.message, "^%l+ ")
    local labelled = severity == "error " or severity == "warning "
    local rest = labelled and string.sub(finding.message, #severity + 1) or finding.message
    local code, message = string.match(rest, "^([^/%s]+)%S* (.+)$")
    if code == nil or message == nil then
        return nil
    end
    local url = matches(code, "^MD%d+$") and (RULES_PAGE .. string.lower(code)) .. ".md" or nil
    return __TS__ObjectAssign(
        {},
        finding,
        {
            code = code,
            message = message,
            url = url,
            severity = labelled and vim.trim(severity) or nil
        }
    )
end
local readJson = fromJson(function(violations) return collect(violations, findingOf) end)
local readText = fromPattern("^(%S.-):(%d+):?(%d*) (.+)$", {"file", "line", "column", "message"}, splitRest)
____exports.markdownlintFamily = {
    stream = "stderr",
    source = "markdownlint",
    positions = {unit = "utf16", line_breaks = {"\r"}},
    severities = {error = 2, warning = 3},
    suppress = {above = "<!-- markdownlint-disable-next-line %s -->", after = "<!-- markdownlint-disable-line %s -->", file = "<!-- markdownlint-disable-file %s -->", separator = " "},
    parser = function(output)
        local ____matches_result_7
        if matches("\n" .. output, "\n%[%s*[{%]]") then
            ____matches_result_7 = readJson(output)
        else
            ____matches_result_7 = readText(output)
        end
        return ____matches_result_7
    end
}
return ____exports
