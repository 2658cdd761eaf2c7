-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local outputLines = ____pattern.outputLines
local FILE_AS_TEXT = "%o%\\%%(:%\\d%\\+:%.%#%\\)%\\@<!"
local function captureFilesAsText(errorformat)
    local withoutFolders = string.gsub("," .. errorformat, ", *%%[+-]?[DX]", ",%%-G")
    return (string.gsub(
        string.sub(withoutFolders, 2),
        "%%[%%f]",
        function(item) return item == "%f" and FILE_AS_TEXT or item end
    ))
end
local function positive(value)
    return value > 0 and value or nil
end
function ____exports.fromErrorformat(errorformat)
    local efm = captureFilesAsText(errorformat)
    return function(output)
        local findings = {}
        for ____, item in ipairs(vim.fn.getqflist({
            lines = outputLines(output),
            efm = efm
        }).items) do
            do
                if item.valid == 0 then
                    goto __continue7
                end
                local ____temp_0
                if item.module == "" then
                    ____temp_0 = nil
                else
                    ____temp_0 = item.module
                end
                local ____positive_result_3 = positive(item.lnum)
                local ____positive_result_4 = positive(item.col)
                local ____positive_result_5 = positive(item.end_lnum)
                local ____positive_result_6 = positive(item.end_col)
                local ____temp_1
                if item.vcol == 0 then
                    ____temp_1 = nil
                else
                    ____temp_1 = {unit = "display"}
                end
                local ____positive_result_7 = positive(item.nr)
                local ____temp_2
                if item.type == "" then
                    ____temp_2 = nil
                else
                    ____temp_2 = item.type
                end
                findings[#findings + 1] = {
                    file = ____temp_0,
                    line = ____positive_result_3,
                    column = ____positive_result_4,
                    end_line = ____positive_result_5,
                    end_column = ____positive_result_6,
                    positions = ____temp_1,
                    code = ____positive_result_7,
                    severity = ____temp_2,
                    message = vim.trim(item.text)
                }
            end
            ::__continue7::
        end
        return findings
    end
end
return ____exports
