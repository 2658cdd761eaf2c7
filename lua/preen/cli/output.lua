-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____findings = require("preen.batch.findings")
local findingText = ____findings.findingText
local ____troubles = require("preen.batch.troubles")
local shortName = ____troubles.shortName
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____nvim_2Dversions = require("preen.util.nvim-versions")
local unifiedDiff = ____nvim_2Dversions.unifiedDiff
local ____paths = require("preen.util.paths")
local isAbsolute = ____paths.isAbsolute
local ____terminal = require("preen.cli.terminal")
local asUtf8 = ____terminal.asUtf8
local isTerminal = ____terminal.isTerminal
local withoutControls = ____terminal.withoutControls
local SEVERITIES = {"error", "warning", "info", "hint"}
local GITHUB_LEVELS = {"error", "warning", "notice", "notice"}
local SARIF_LEVELS = {"error", "warning", "note", "note"}
local function levelOf(____bindingPattern0, names)
    if names == nil then
        names = SEVERITIES
    end
    local severity
    severity = ____bindingPattern0.severity
    if severity == nil then
        severity = 1
    end
    return names[severity] or "error"
end
local function urlOf(____bindingPattern0)
    local data
    data = ____bindingPattern0.user_data
    return data and data.url
end
function ____exports.printedName(file)
    return (string.gsub(
        withoutControls(shortName(file)),
        "^%s*::",
        "./%0"
    ))
end
local function diffName(side, file)
    local name = (side .. "/") .. shortName(file)
    if withoutControls(name) == name then
        return name
    end
    return ("\"" .. (string.gsub(
        name,
        "[^%w_./ -]",
        function(byte) return string.format(
            "\\%03o",
            string.byte(byte)
        ) end
    ))) .. "\""
end
function ____exports.diffOf(____bindingPattern0)
    local texts
    local file
    file = ____bindingPattern0.file
    texts = ____bindingPattern0.texts
    local hunks = unifiedDiff(texts and texts.before or "", texts and texts.after or "")
    local body = isTerminal(1) and withoutControls((string.gsub(hunks, "\r\n", "\n")), nil, "[%z-\b\v-]") or hunks
    return (((("--- " .. diffName("a", file)) .. "\n+++ ") .. diffName("b", file)) .. "\n") .. body
end
function ____exports.findingOf(____bindingPattern0, written)
    local tools
    local file
    file = ____bindingPattern0.file
    tools = ____bindingPattern0.tools
    local linter = table.concat(tools, ", ")
    local message = written and "formatted" or "not formatted"
    return {
        file = file,
        linter = linter,
        diagnostic = {
            lnum = 0,
            col = 0,
            severity = written and 3 or 1,
            message = message,
            source = linter
        },
        ["end"] = {1, 1},
        column = 1
    }
end
local function asJson(value)
    return withoutControls(
        vim.json.encode(value),
        "\\u%04x"
    )
end
local function textLine(____bindingPattern0)
    local diagnostic
    local file
    file = ____bindingPattern0.file
    diagnostic = ____bindingPattern0.diagnostic
    local place = (((____exports.printedName(file) .. ":") .. tostring(diagnostic.lnum + 1)) .. ":") .. tostring(diagnostic.col + 1)
    return ((((place .. ": ") .. levelOf(diagnostic)) .. ": ") .. withoutControls(findingText(diagnostic))) .. "\n"
end
local function jsonItem(____bindingPattern0)
    local diagnostic
    local linter
    local file
    file = ____bindingPattern0.file
    linter = ____bindingPattern0.linter
    diagnostic = ____bindingPattern0.diagnostic
    local ____diagnostic_6 = diagnostic
    local lnum = ____diagnostic_6.lnum
    local col = ____diagnostic_6.col
    local endRow = ____diagnostic_6.end_lnum
    if endRow == nil then
        endRow = lnum
    end
    local endCol = ____diagnostic_6.end_col
    if endCol == nil then
        endCol = col
    end
    local message = ____diagnostic_6.message
    local code = ____diagnostic_6.code
    local source = ____diagnostic_6.source
    local position = {line = lnum + 1, column = col + 1, end_line = endRow + 1, end_column = endCol + 1}
    return asJson(__TS__ObjectAssign(
        {file = shortName(file)},
        position,
        {
            severity = levelOf(diagnostic),
            message = message,
            code = code,
            source = source,
            linter = linter,
            url = urlOf(diagnostic)
        }
    ))
end
local function forGithub(text, reserved)
    return withoutControls((string.gsub(
        text,
        ("[%%\r\n" .. reserved) .. "]",
        function(char) return string.format(
            "%%%02X",
            string.byte(char)
        ) end
    )))
end
local function githubLine(____bindingPattern0)
    local endColumn
    local endLine
    local column
    local diagnostic
    local linter
    local file
    file = ____bindingPattern0.file
    linter = ____bindingPattern0.linter
    diagnostic = ____bindingPattern0.diagnostic
    column = ____bindingPattern0.column
    endLine = ____bindingPattern0["end"][1]
    endColumn = ____bindingPattern0["end"][2]
    local ____diagnostic_7 = diagnostic
    local lnum = ____diagnostic_7.lnum
    local code = ____diagnostic_7.code
    local message = ____diagnostic_7.message
    local columns = endLine == lnum + 1 and ((",col=" .. tostring(column)) .. ",endColumn=") .. tostring(endColumn) or ""
    local title = forGithub(
        code == nil and linter or ((linter .. " (") .. tostring(code)) .. ")",
        ":,"
    )
    local properties = ((((((("file=" .. forGithub(
        shortName(file),
        ":,"
    )) .. ",line=") .. tostring(lnum + 1)) .. ",endLine=") .. tostring(endLine)) .. columns) .. ",title=") .. title
    return ((((("::" .. levelOf(diagnostic, GITHUB_LEVELS)) .. " ") .. properties) .. "::") .. forGithub(message, "")) .. "\n"
end
local function uriOf(file)
    local name = shortName(file)
    if isAbsolute(name) then
        return vim.uri_from_fname(name)
    end
    local path = vim.fs.normalize(name, {expand_env = false})
    return (string.gsub(
        path,
        "[^%w._~/-]",
        function(byte) return string.format(
            "%%%02X",
            string.byte(byte)
        ) end
    ))
end
local function sarif(findings)
    local function runOf(name)
        return {tool = {driver = {name = name, rules = {}}}, columnKind = "unicodeCodePoints", results = {}}
    end
    local runs = {}
    local described = {}
    for ____, ____value in ipairs(findings) do
        local file = ____value.file
        local linter = ____value.linter
        local diagnostic = ____value.diagnostic
        local column = ____value.column
        local endLine = ____value["end"][1]
        local endColumn = ____value["end"][2]
        local run = __TS__ArrayFind(
            runs,
            function(____, ____bindingPattern0)
                local tool
                tool = ____bindingPattern0.tool
                return tool.driver.name == linter
            end
        ) or runOf(linter)
        if #run.results == 0 then
            runs[#runs + 1] = run
        end
        local ____temp_8
        if diagnostic.code == nil then
            ____temp_8 = nil
        else
            ____temp_8 = tostring(diagnostic.code)
        end
        local ruleId = ____temp_8
        local url = urlOf(diagnostic)
        if ruleId ~= nil and not (described[(linter .. " ") .. ruleId] ~= nil) then
            described[(linter .. " ") .. ruleId] = true
            local ____run_tool_driver_rules_9 = run.tool.driver.rules
            ____run_tool_driver_rules_9[#____run_tool_driver_rules_9 + 1] = {
                id = ruleId,
                helpUri = url ~= nil and matches(url, "^%a+:%S+$") and url or nil
            }
        end
        local region = {startLine = diagnostic.lnum + 1, startColumn = column, endLine = endLine, endColumn = endColumn}
        local ____run_results_10 = run.results
        ____run_results_10[#____run_results_10 + 1] = {
            ruleId = ruleId,
            level = levelOf(diagnostic, SARIF_LEVELS),
            message = {text = asUtf8(diagnostic.message)},
            locations = {{physicalLocation = {
                artifactLocation = {uri = uriOf(file)},
                region = region
            }}}
        }
    end
    return asJson({
        version = "2.1.0",
        runs = #runs == 0 and ({runOf("preen")}) or runs
    }) .. "\n"
end
____exports.REPORTS = {
    text = function(findings) return table.concat(__TS__ArrayMap(
        findings,
        function(____, finding) return textLine(finding) end
    )) end,
    json = function(findings) return ("[" .. table.concat(
        __TS__ArrayMap(
            findings,
            function(____, finding) return jsonItem(finding) end
        ),
        ",\n"
    )) .. "]\n" end,
    github = function(findings) return table.concat(__TS__ArrayMap(
        findings,
        function(____, finding) return githubLine(finding) end
    )) end,
    sarif = sarif
}
return ____exports
