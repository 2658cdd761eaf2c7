-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____columns = require("preen.text.columns")
local columnCount = ____columns.columnCount
function ____exports.toFileFinding(file, linter, diagnostic, lines)
    local ____diagnostic_0 = diagnostic
    local lnum = ____diagnostic_0.lnum
    local col = ____diagnostic_0.col
    local endRow = ____diagnostic_0.end_lnum
    if endRow == nil then
        endRow = lnum
    end
    local endCol = ____diagnostic_0.end_col
    if endCol == nil then
        endCol = col
    end
    local function columnAt(row, byte)
        return columnCount(lines[row + 1] or "", byte, "codepoint") + 1
    end
    return {
        file = file,
        linter = linter,
        diagnostic = diagnostic,
        column = columnAt(lnum, col),
        ["end"] = {
            endRow + 1,
            columnAt(endRow, endCol)
        }
    }
end
function ____exports.sortFindings(findings)
    table.sort(
        findings,
        function(____bindingPattern0, ____bindingPattern1)
            local a
            local file
            file = ____bindingPattern0.file
            a = ____bindingPattern0.diagnostic
            local b
            local other
            other = ____bindingPattern1.file
            b = ____bindingPattern1.diagnostic
            if file ~= other then
                return file < other
            end
            if a.lnum ~= b.lnum then
                return a.lnum < b.lnum
            end
            local ____temp_1
            if a.col == b.col then
                ____temp_1 = a.message < b.message
            else
                ____temp_1 = a.col < b.col
            end
            return ____temp_1
        end
    )
    return findings
end
function ____exports.findingText(____bindingPattern0)
    local code
    local message
    message = ____bindingPattern0.message
    code = ____bindingPattern0.code
    return (string.gsub(message, "%s*\n%s*", " ")) .. (code == nil and "" or (" [" .. tostring(code)) .. "]")
end
return ____exports
