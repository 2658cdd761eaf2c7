-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____task = require("preen.process.task")
local pace = ____task.pace
local ____lines = require("preen.text.lines")
local isBlank = ____lines.isBlank
local stripBom = ____lines.stripBom
local ____json = require("preen.util.json")
local decodeJson = ____json.decodeJson
local ____pattern = require("preen.parsers.pattern")
local outputLines = ____pattern.outputLines
local MAX_STARTS = 8
local function findDocument(output)
    local whole = decodeJson(stripBom(output))
    if type(whole) == "table" then
        return whole
    end
    local text = "\n" .. output
    local from = 1
    do
        local attempt = 0
        while attempt < MAX_STARTS do
            local ____, start = string.find(text, "\n[%[{]", from)
            if start == nil then
                break
            end
            local rest = string.sub(text, start)
            local closer = string.sub(rest, 1, 1) == "[" and "%]" or "}"
            local ____decodeJson_result_0 = decodeJson((string.match(rest, "^.*" .. closer)) or "")
            if ____decodeJson_result_0 == nil then
                ____decodeJson_result_0 = decodeJson((string.match(rest, "^.-\n" .. closer)) or "")
            end
            local ____decodeJson_result_0_1 = ____decodeJson_result_0
            if ____decodeJson_result_0_1 == nil then
                ____decodeJson_result_0_1 = decodeJson((string.match(rest, "^[^\n]*")) or "")
            end
            local document = ____decodeJson_result_0_1
            if document ~= nil then
                return document
            end
            from = start
            attempt = attempt + 1
        end
    end
    return nil
end
local function readSafely(read, report)
    if type(report) ~= "table" then
        return nil
    end
    local ok, findings = pcall(read, report)
    local ____ok_2
    if ok then
        ____ok_2 = findings
    else
        ____ok_2 = nil
    end
    return ____ok_2
end
function ____exports.fromJson(read)
    return function(output) return isBlank(output) and ({}) or readSafely(
        read,
        findDocument(output)
    ) end
end
function ____exports.fromJsonLines(read)
    return function(output)
        local findings = isBlank(output) and ({}) or nil
        for ____, line in ipairs(outputLines(output)) do
            pace()
            local found = readSafely(
                read,
                decodeJson(line)
            )
            if found ~= nil then
                findings = vim.list_extend(findings or ({}), found)
            end
        end
        return findings
    end
end
function ____exports.collect(items, read)
    local findings = {}
    if items ~= nil and items[1] == nil and not vim.tbl_isempty(items) then
        error("expected a list", 0)
    end
    for ____, item in ipairs(items or ({})) do
        pace()
        local finding = read(item)
        if finding ~= nil then
            findings[#findings + 1] = finding
        end
    end
    return findings
end
return ____exports
