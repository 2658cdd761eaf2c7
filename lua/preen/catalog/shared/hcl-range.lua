-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
function ____exports.hclPlace(range)
    if range == nil or range.start.line == 0 then
        return {file = range and range.filename}
    end
    local ____range_2 = range
    local file = ____range_2.filename
    local start = ____range_2.start
    local ____end = ____range_2["end"]
    if start.byte ~= nil then
        return {file = file, offset = start.byte, end_offset = ____end.byte, positions = {unit = "byte"}}
    end
    return {
        file = file,
        line = start.line,
        column = start.column,
        end_line = ____end.line,
        end_column = ____end.column
    }
end
return ____exports
