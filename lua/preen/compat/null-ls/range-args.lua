-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____methods = require("preen.compat.null-ls.methods")
local METHODS = ____methods.METHODS
function ____exports.rangeArgs(base, startFlag, endFlag, spelling)
    if spelling == nil then
        spelling = {}
    end
    local ____spelling_0 = spelling
    local inRows = ____spelling_0.use_rows
    local rowShift = ____spelling_0.row_offset
    if rowShift == nil then
        rowShift = 0
    end
    local colShift = ____spelling_0.col_offset
    if colShift == nil then
        colShift = 0
    end
    local delimiter = ____spelling_0.delimiter
    return function(____bindingPattern0)
        local content
        local range
        local method
        method = ____bindingPattern0.method
        range = ____bindingPattern0.range
        content = ____bindingPattern0.content
        if method ~= METHODS.RANGE_FORMATTING or range == nil then
            return {unpack(base)}
        end
        local function place(row, col)
            local line = (tonumber(row) or 1) + rowShift
            if inRows == true then
                return line
            end
            return __TS__ArrayReduce(
                __TS__ArraySlice(content, 0, line),
                function(____, sum, text) return sum + #text + 1 end,
                (tonumber(col) or 1) + colShift
            )
        end
        local first = place(range.row, range.col)
        local last = place(range.end_row, range.end_col) - (spelling.use_length == true and first or 0)
        if endFlag ~= nil then
            local ____array_1 = __TS__SparseArrayNew(unpack(base))
            __TS__SparseArrayPush(
                ____array_1,
                startFlag,
                first,
                endFlag,
                last
            )
            return {__TS__SparseArraySpread(____array_1)}
        end
        local ____temp_4
        if delimiter == nil then
            local ____array_2 = __TS__SparseArrayNew(unpack(base))
            __TS__SparseArrayPush(____array_2, startFlag, first, last)
            ____temp_4 = {__TS__SparseArraySpread(____array_2)}
        else
            local ____array_3 = __TS__SparseArrayNew(unpack(base))
            __TS__SparseArrayPush(
                ____array_3,
                startFlag,
                (tostring(first) .. delimiter) .. tostring(last)
            )
            ____temp_4 = {__TS__SparseArraySpread(____array_3)}
        end
        return ____temp_4
    end
end
return ____exports
