-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____task = require("preen.process.task")
local pace = ____task.pace
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local matches = ____lines.matches
local splitText = ____lines.splitText
local stripColors = ____lines.stripColors
local ____named_2Dpaths = require("preen.tool.named-paths")
local pathLocator = ____named_2Dpaths.pathLocator
local ____paths_2Dcall = require("preen.tool.paths-call")
local pathArgument = ____paths_2Dcall.pathArgument
local rootOf = ____paths_2Dcall.rootOf
local ____groups = require("preen.batch.groups")
local callOn = ____groups.callOn
local portionsOf = ____groups.portionsOf
local MOST_ROUNDS = 3
local function captured(line, patterns)
    if patterns == nil then
        patterns = {}
    end
    for ____, pattern in ipairs(patterns) do
        local name = string.match(line, pattern)
        if name ~= nil then
            return name
        end
    end
    return nil
end
local WORD = "[^%s/\\:'\"`(),=%[%]]+"
local function mentionFinder(members, root)
    local byLastWord = {}
    for ____, member in ipairs(members) do
        local last = ""
        for word in string.gmatch(
            vim.fs.basename(member.file),
            WORD
        ) do
            last = word
        end
        local alike = byLastWord[last] or ({})
        byLastWord[last] = alike
        alike[#alike + 1] = member
    end
    return function(line)
        local found = {}
        local text = string.gsub(line, "\\", "/")
        for word in string.gmatch(text, WORD) do
            for ____, member in ipairs(byLastWord[word] or byLastWord[(string.gsub(word, "%.$", ""))] or ({})) do
                if contains(text, (string.gsub(
                    pathArgument(member.file, root),
                    "^[./]*/",
                    ""
                ))) then
                    found[#found + 1] = member
                end
            end
        end
        return found
    end
end
local function read(output, ____bindingPattern0, call, members)
    local tool
    tool = ____bindingPattern0.tool
    local said = {}
    local locate = pathLocator(tool, members)
    local mentionsIn
    local namesOthers = false
    for ____, raw in ipairs(splitText(stripColors(output))) do
        pace()
        local line = (string.gsub(raw, "\r$", ""))
        local changed = captured(line, call.changed)
        local name = changed or captured(line, call.unchanged)
        if name ~= nil then
            local member = locate(name)
            if member == "unknown" then
                return nil
            end
            if member == "other" then
                if not namesOthers then
                    namesOthers = changed ~= nil
                end
            elseif not (said[member] ~= nil) then
                said[member] = changed == nil and "same" or "changes"
            end
        else
            local ____temp_3 = line ~= ""
            if ____temp_3 then
                local ____opt_0 = call.failed
                local ____temp_2 = ____opt_0 and __TS__ArraySome(
                    call.failed,
                    function(____, pattern) return matches(line, pattern) end
                )
                if ____temp_2 == nil then
                    ____temp_2 = true
                end
                ____temp_3 = ____temp_2
            end
            if ____temp_3 then
                if mentionsIn == nil then
                    mentionsIn = mentionFinder(
                        members,
                        rootOf(tool)
                    )
                end
                for ____, member in ipairs(mentionsIn(line)) do
                    said[member] = "doubt"
                end
            end
        end
    end
    return {said = said, namesOthers = namesOthers}
end
local function checkPortion(group, portion, note, round)
    if round == nil then
        round = 1
    end
    local call = group.tool.definition.paths or ({})
    local ____callOn_6 = callOn
    local ____group_tool_5 = group.tool
    local ____array_4 = __TS__SparseArrayNew(unpack(group.words))
    __TS__SparseArrayPush(
        ____array_4,
        unpack(call.args or ({}))
    )
    local ____callOn_6_result_7 = ____callOn_6(
        ____group_tool_5,
        {__TS__SparseArraySpread(____array_4)},
        portion
    )
    local result = ____callOn_6_result_7.result
    local ____temp_8
    if result.failure == nil then
        ____temp_8 = read((result.stdout .. "\n") .. result.stderr, group, call, portion.members)
    else
        ____temp_8 = nil
    end
    local answer = ____temp_8
    if answer == nil then
        return false
    end
    local said = answer.said
    local namesOthers = answer.namesOthers
    local function having(verdict)
        return __TS__ArrayFilter(
            portion.members,
            function(____, member) return said[member] == verdict end
        )
    end
    local doubts, silent = #having("doubt"), having(nil)
    local namesChanges = namesOthers or #having("changes") > 0
    local isComplete = result.code == 0 or result.code == 1 and doubts == 0 and namesChanges
    local canAskAgain = group.folder == nil
    if not isComplete and doubts == 0 and not (namesChanges and canAskAgain) then
        return false
    end
    for member, verdict in pairs(said) do
        if verdict ~= "doubt" then
            note(member, verdict)
        end
    end
    if #silent == 0 then
        return true
    end
    if not isComplete and canAskAgain then
        local rest = unpack(
            portionsOf(group.tool, silent),
            1,
            1
        )
        return rest ~= nil and round < MOST_ROUNDS and checkPortion(group, rest, note, round + 1)
    end
    for ____, member in ipairs(silent) do
        note(member, call.unchanged == nil and "same" or "excluded")
    end
    return true
end
function ____exports.checkGroup(group, note)
    local ____opt_13 = group.tool.definition.paths
    local ____opt_9 = ____opt_13 and ____opt_13.write_args
    if ____opt_9 ~= nil then
        local ____opt_10 = group.tool.definition.paths
        ____opt_9 = __TS__ArraySome(
            ____opt_10 and ____opt_10.write_args,
            function(____, flag) return __TS__ArrayIncludes(group.words, flag) end
        )
    end
    if ____opt_9 == true then
        return true
    end
    local isSound = true
    for ____, portion in ipairs(portionsOf(group.tool, group.members, group.folder)) do
        local ok, sound = pcall(checkPortion, group, portion, note)
        if isSound then
            isSound = ok and sound
        end
    end
    return isSound
end
return ____exports
