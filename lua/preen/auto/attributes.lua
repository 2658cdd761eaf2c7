-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____ignore_2Dlist = require("preen.text.ignore-list")
local ignoreList = ____ignore_2Dlist.ignoreList
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local splitText = ____lines.splitText
local ____claim = require("preen.auto.claim")
local relativeTo = ____claim.relativeTo
local ____folder = require("preen.auto.folder")
local findIn = ____folder.findIn
local memo = ____folder.memo
local textIn = ____folder.textIn
____exports.ATTRIBUTES_FILE = ".gitattributes"
local MARKS = {"generated", "vendored"}
local function attributeList(text, mark)
    return __TS__ArrayFlatMap(
        splitText(text),
        function(____, line)
            local pattern, attributes = string.match(
                line,
                matches(line, "^%s*\"") and "\"([^\"]*)\"(.*)" or "^%s*([^#!%s]%S*)(.*)"
            )
            local sign, value = string.match(attributes or "", ("%s([!-]?)%a+%-" .. mark) .. "(%S*)")
            return sign == nil and ({}) or ({(sign == "" and value ~= "=false" and "" or "!") .. (pattern or "")})
        end
    )
end
local function attributesIn(folder)
    if findIn(folder, ____exports.ATTRIBUTES_FILE) == nil then
        return {}
    end
    local ok, text = pcall(textIn, folder, ____exports.ATTRIBUTES_FILE)
    return __TS__ArrayFlatMap(
        MARKS,
        function(____, mark)
            local lines = ok and attributeList(text, mark) or nil
            if lines ~= nil and #lines == 0 then
                return {}
            end
            local ____temp_0
            if lines == nil then
                ____temp_0 = nil
            else
                ____temp_0 = ignoreList(lines)
            end
            local list = ____temp_0
            local ____folder_4 = folder
            local ____mark_5 = mark
            local ____temp_3
            if (list and list.unreadable) == nil then
                ____temp_3 = list
            else
                ____temp_3 = nil
            end
            return {{folder = ____folder_4, mark = ____mark_5, list = ____temp_3}}
        end
    )
end
function ____exports.marksOf(chain, name)
    local all = memo(
        chain,
        attributesIn,
        function() return __TS__ArrayFlatMap(
            chain.folders,
            function(____, folder) return memo(
                folder,
                attributesIn,
                function() return attributesIn(folder) end
            ) end
        ) end
    )
    local marks = {}
    for ____, ____value in ipairs(all) do
        local folder = ____value.folder
        local mark = ____value.mark
        local list = ____value.list
        local path = relativeTo(folder, name)
        if list == nil then
            marks.unreadable = true
        else
            local ____marks_8, ____mark_9 = marks, mark
            if ____marks_8[____mark_9] == nil then
                local ____list_verdict_result_7 = list.verdict(path, false)
                if ____list_verdict_result_7 == nil then
                    local ____list_matches_result_6
                    if list.matches(path) then
                        ____list_matches_result_6 = true
                    else
                        ____list_matches_result_6 = nil
                    end
                    ____list_verdict_result_7 = ____list_matches_result_6
                end
                ____marks_8[____mark_9] = ____list_verdict_result_7
            end
        end
    end
    return marks
end
return ____exports
