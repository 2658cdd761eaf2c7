-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____columns = require("preen.text.columns")
local columnCount = ____columns.columnCount
function ____exports.rangeLines(ctx)
    local ____opt_0 = ctx.range
    local ____temp_4 = ____opt_0 and ____opt_0.start[1] or 1
    local ____opt_2 = ctx.range
    return {____temp_4, ____opt_2 and ____opt_2["end"][1] or 1}
end
function ____exports.rangeOffsets(ctx, unit)
    local lines = ctx.lines or vim.api.nvim_buf_get_lines(ctx.buf, 0, -1, false)
    local function offsetOf(____bindingPattern0)
        local col
        local lineNumber
        lineNumber = ____bindingPattern0[1]
        col = ____bindingPattern0[2]
        local offset = 0
        for index, line in ipairs(lines) do
            if index == lineNumber then
                return offset + columnCount(line, col, unit)
            end
            offset = offset + (columnCount(line, #line, unit) + 1)
        end
        return offset
    end
    local ____temp_5 = ctx.range or ({start = {1, 0}, ["end"] = {#lines + 1, 0}})
    local start = ____temp_5.start
    local ____end = ____temp_5["end"]
    return {
        offsetOf(start),
        offsetOf({____end[1], ____end[2] + 1})
    }
end
return ____exports
