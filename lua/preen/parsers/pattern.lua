-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____task = require("preen.process.task")
local pace = ____task.pace
local ____lines = require("preen.text.lines")
local splitText = ____lines.splitText
local stripColors = ____lines.stripColors
local NUMBER_FIELDS = {
    line = "line",
    lnum = "line",
    column = "column",
    col = "column",
    end_line = "end_line",
    end_lnum = "end_line",
    end_column = "end_column",
    end_col = "end_column",
    offset = "offset",
    end_offset = "end_offset"
}
function ____exports.capturesOf(pattern, line)
    if type(pattern) == "string" then
        return {string.match(line, pattern)}
    end
    if type(pattern) == "function" then
        return pattern(line) or ({})
    end
    local captures = {pattern:match(line)}
    return vim.islist(captures[1]) and captures[1] or captures
end
function ____exports.outputLines(output)
    return splitText((string.gsub(
        stripColors(output),
        "\r\n",
        "\n"
    )))
end
local function toFinding(captures, groups, line)
    local finding = {message = line}
    for index, group in ipairs(groups) do
        do
            local capture = captures[index]
            if capture == nil or capture == "" or group == "_" then
                goto __continue7
            end
            local numberField = NUMBER_FIELDS[group]
            if numberField ~= nil then
                finding[numberField] = tonumber(capture)
            else
                finding[group] = tostring(capture)
            end
        end
        ::__continue7::
    end
    return finding
end
function ____exports.fromPatterns(rules)
    return function(output)
        local findings = {}
        for ____, line in ipairs(____exports.outputLines(output)) do
            pace()
            for ____, ____value in ipairs(rules) do
                local pattern = ____value.pattern
                local groups = ____value.groups
                local refine = ____value.refine
                do
                    local captures = ____exports.capturesOf(pattern, line)
                    if captures[1] == nil then
                        goto __continue14
                    end
                    local finding = toFinding(captures, groups, line)
                    local kept = refine == nil and finding or refine(finding, line)
                    if kept ~= nil then
                        findings[#findings + 1] = kept
                    end
                    break
                end
                ::__continue14::
            end
        end
        return findings
    end
end
function ____exports.fromPattern(pattern, groups, refine)
    return ____exports.fromPatterns({{pattern = pattern, groups = groups, refine = refine}})
end
return ____exports
