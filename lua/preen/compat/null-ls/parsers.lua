-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____errorformat = require("preen.parsers.errorformat")
local fromErrorformat = ____errorformat.fromErrorformat
local ____pattern = require("preen.parsers.pattern")
local capturesOf = ____pattern.capturesOf
local ____columns = require("preen.text.columns")
local byteOffset = ____columns.byteOffset
local JSON_KEYS = {
    row = "line",
    col = "column",
    end_row = "endLine",
    end_col = "endColumn",
    code = "ruleId",
    severity = "level",
    message = "message"
}
local PLACES = {"row", "col", "end_row", "end_col"}
local ERRORFORMAT_TYPES = {e = 1, w = 2, i = 3, n = 4}
____exports.severities = {error = 1, warning = 2, information = 3, hint = 4}
local fromQuote = {end_col = function(____bindingPattern0, line)
    local col
    local quote
    quote = ____bindingPattern0._quote
    col = ____bindingPattern0.col
    local last = type(quote) == "string" and select(
        2,
        string.find(
            line,
            quote,
            tonumber(col) or 1,
            true
        )
    ) or nil
    local ____temp_0
    if last == nil then
        ____temp_0 = nil
    else
        ____temp_0 = last + 1
    end
    return ____temp_0
end}
local fromLength = {end_col = function(____bindingPattern0)
    local col
    local length
    length = ____bindingPattern0._length
    col = ____bindingPattern0.col
    return (tonumber(col) or 1) + (tonumber(length) or 0)
end}
____exports.adapters = {end_col = {from_quote = fromQuote, from_length = fromLength}}
local function toResult(entries, ____bindingPattern0, overrides)
    if overrides == nil then
        overrides = {}
    end
    local content
    content = ____bindingPattern0.content
    if content == nil then
        content = {}
    end
    for ____, field in ipairs(PLACES) do
        entries[field] = tonumber(entries[field])
    end
    for field, offset in pairs(overrides.offsets or ({})) do
        local value = tonumber(entries[field])
        if value ~= nil then
            entries[field] = value + offset
        end
    end
    local function lineOf(row)
        return content[tonumber(row) or 1] or ""
    end
    local function inBytes(col, row)
        return type(col) == "number" and lineOf(row) ~= "" and byteOffset(
            lineOf(row),
            math.max(0, col - 1),
            "codepoint"
        ) + 1 or col
    end
    entries.col = inBytes(entries.col, entries.row)
    local ____entries_3 = entries
    local ____entries_end_col_2 = entries.end_col
    local ____entries_end_row_1 = entries.end_row
    if ____entries_end_row_1 == nil then
        ____entries_end_row_1 = entries.row
    end
    ____entries_3.end_col = inBytes(____entries_end_col_2, ____entries_end_row_1)
    local labels = __TS__ObjectAssign({}, ____exports.severities, overrides.severities)
    local result = {severity = labels[entries.severity] or labels._fallback}
    for field, value in pairs(entries) do
        if field ~= "severity" and not vim.startswith(field, "_") then
            result[field] = value
        end
    end
    for ____, adapter in ipairs(overrides.adapters or ({})) do
        for field, adapt in pairs(adapter) do
            result[field] = adapt(
                entries,
                lineOf(entries.row)
            )
        end
    end
    local complete = __TS__ObjectAssign({}, result, overrides.diagnostic)
    local ____temp_4
    if complete.message == nil then
        ____temp_4 = nil
    else
        ____temp_4 = complete
    end
    return ____temp_4
end
function ____exports.from_patterns(rules)
    return function(line, params)
        for ____, ____value in ipairs(rules) do
            local pattern = ____value.pattern
            local groups = ____value.groups
            local overrides = ____value.overrides
            do
                local captures = capturesOf(pattern, line)
                if captures[1] == nil then
                    goto __continue18
                end
                local entries = {}
                for index, group in ipairs(groups) do
                    entries[group] = captures[index]
                end
                return toResult(entries, params, overrides)
            end
            ::__continue18::
        end
        return nil
    end
end
function ____exports.from_pattern(pattern, groups, overrides)
    return ____exports.from_patterns({{pattern = pattern, groups = groups, overrides = overrides}})
end
function ____exports.from_json(overrides)
    local keys = __TS__ObjectAssign({}, JSON_KEYS, overrides and overrides.attributes)
    return function(params) return __TS__ArrayFlatMap(
        vim.islist(params.output) and params.output or ({}),
        function(____, item)
            local entries = {}
            for field, key in pairs(keys) do
                if item[key] ~= vim.NIL then
                    entries[field] = item[key]
                end
            end
            local result = toResult(entries, params, overrides)
            return result == nil and ({}) or ({result})
        end
    ) end
end
function ____exports.from_errorformat(errorformat, source)
    local parse = fromErrorformat(errorformat)
    return function(____bindingPattern0, done)
        local output
        output = ____bindingPattern0.output
        local findings = type(output) == "string" and (parse(output) or ({})) or ({})
        done(__TS__ArrayMap(
            findings,
            function(____, ____bindingPattern0)
                local severity
                local code
                local message
                local endCol
                local endRow
                local column
                local line
                line = ____bindingPattern0.line
                column = ____bindingPattern0.column
                endRow = ____bindingPattern0.end_line
                endCol = ____bindingPattern0.end_column
                message = ____bindingPattern0.message
                code = ____bindingPattern0.code
                severity = ____bindingPattern0.severity
                return {
                    row = line,
                    col = column,
                    end_row = endRow,
                    end_col = endCol,
                    message = message,
                    code = code,
                    source = source,
                    severity = ERRORFORMAT_TYPES[string.lower(tostring(severity))]
                }
            end
        ))
    end
end
return ____exports
