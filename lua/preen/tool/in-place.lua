-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____lines = require("preen.text.lines")
local isBlank = ____lines.isBlank
local ____printed_2Danswer = require("preen.text.printed-answer")
local explains = ____printed_2Danswer.explains
local hasOtherEdges = ____printed_2Danswer.hasOtherEdges
local keepsCharacters = ____printed_2Danswer.keepsCharacters
local withoutLog = ____printed_2Danswer.withoutLog
local ____files = require("preen.util.files")
local readFile = ____files.readFile
local ____copies = require("preen.tool.copies")
local copyForTool = ____copies.copyForTool
local BESIDE, BELOW = "preen.$RANDOM.$FILENAME", "preen.$RANDOM/$FILENAME"
local function inPlace(argv, flags)
    return __TS__ArrayFlatMap(
        argv,
        function(____, word)
            local flag, value = string.match(word, "^(%-[%w-]+)=(.*)$")
            if flag == nil then
                flag = word
            end
            local ____opt_0 = flags[flag]
            local replacement = ____opt_0 and __TS__ArrayFilter(
                flags[flag],
                function(____, each) return not __TS__ArrayIncludes(argv, each) end
            )
            local ____temp_4
            if replacement == nil then
                ____temp_4 = {word}
            else
                local ____temp_3
                if value == nil then
                    ____temp_3 = replacement
                else
                    local ____array_2 = __TS__SparseArrayNew(unpack(replacement))
                    __TS__SparseArrayPush(____array_2, value)
                    ____temp_3 = {__TS__SparseArraySpread(____array_2)}
                end
                ____temp_4 = ____temp_3
            end
            return ____temp_4
        end
    )
end
function ____exports.verifiedAnswer(tool, ctx, text, printed, run, mutedCopy)
    if printed == text or isBlank(printed) then
        return printed
    end
    if keepsCharacters(text, printed) and not hasOtherEdges(text, printed) then
        return printed
    end
    local function rewriteCopy(format, made)
        local file = made or copyForTool({temp_dir = tool.temp_dir, tmpfile_format = format}, ctx, text)
        local log = run(
            file,
            function(argv) return inPlace(argv, tool.in_place_flags or ({})) end
        )
        return {
            log = log,
            written = readFile(file) or ""
        }
    end
    local function agrees(written)
        return not isBlank(written) and explains(written, printed)
    end
    local ____rewriteCopy_result_5 = rewriteCopy(BESIDE, mutedCopy)
    local log = ____rewriteCopy_result_5.log
    local written = ____rewriteCopy_result_5.written
    if log ~= nil and agrees(written) then
        return written
    end
    local answer = withoutLog(printed, log or "", text)
    if keepsCharacters(text, answer) then
        return answer
    end
    if agrees(text) then
        return text
    end
    local second = rewriteCopy(BELOW).written
    if agrees(second) then
        return second
    end
    error("it changes characters when it prints, and formats a copy of the file otherwise; run it on the file itself", 0)
end
return ____exports
