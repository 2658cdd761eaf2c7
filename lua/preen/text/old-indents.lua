-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local ____exports = {}
local ____lines = require("preen.text.lines")
local isBlank = ____lines.isBlank
local matches = ____lines.matches
local ____units = require("preen.text.units")
local openBrackets = ____units.openBrackets
local function indentOf(line)
    return (string.match(line, "^[ \t]*")) or ""
end
local function leadOf(line)
    local lead = indentOf(line)
    do
        while true do
            local dash = string.match(line, "^%-[ \t]+", #lead + 1)
            if dash == nil then
                return lead
            end
            lead = lead .. dash
        end
    end
end
local function lineStarts(lines, row, count)
    local said = 0
    return __TS__ArrayMap(
        __TS__ArraySlice(lines, row, row + count),
        function(____, line)
            local opening = string.sub(
                line,
                1,
                #leadOf(line) + 1
            )
            local start = (tostring(said) .. " ") .. (string.gsub((string.gsub(opening, "%s", "")), "'", "\""))
            said = said + #(string.gsub(line, "[%s%p]+", ""))
            return start
        end
    )
end
local function oldLeads(unit, before, after)
    local byStart = {}
    __TS__ArrayForEach(
        lineStarts(before, unit.oldRow, unit.oldCount),
        function(____, start, offset)
            local line = before[unit.oldRow + offset + 1] or ""
            if not isBlank(line) and not (byStart[start] ~= nil) then
                byStart[start] = leadOf(line)
            end
        end
    )
    local leads = {}
    __TS__ArrayForEach(
        lineStarts(after, unit.newRow, unit.newCount),
        function(____, start, offset)
            local lead = byStart[start]
            if lead ~= nil then
                leads[unit.newRow + offset] = lead
            end
        end
    )
    local old, updated = before[unit.oldRow + 1], after[unit.newRow + 1]
    if old == nil then
        old = ""
    end
    if updated == nil then
        updated = ""
    end
    local function isPlain(line)
        return not isBlank(line) and leadOf(line) == indentOf(line)
    end
    if unit.oldCount > 0 and unit.newCount > 0 and isPlain(old) and isPlain(updated) then
        leads[unit.newRow] = leadOf(old)
    end
    return leads
end
function ____exports.reindents(unit, before, after)
    for row, lead in pairs(oldLeads(unit, before, after)) do
        if lead ~= leadOf(after[row + 1] or "") then
            return true
        end
    end
    return false
end
local function fixedLeads(units, before, after)
    local fixed = __TS__ArrayMap(
        after,
        function(____, line) return leadOf(line) end
    )
    for ____, unit in ipairs(units) do
        local leads = oldLeads(unit, before, after)
        local depth = 0
        do
            local row = unit.newRow
            while row < unit.newRow + unit.newCount do
                local lead = leads[row]
                if lead ~= fixed[row + 1] then
                    local ____temp_1 = row + 1
                    local ____temp_0
                    if depth > 0 then
                        ____temp_0 = false
                    else
                        ____temp_0 = lead or false
                    end
                    fixed[____temp_1] = ____temp_0
                end
                depth = depth + openBrackets(after[row + 1] or "")
                row = row + 1
            end
        end
    end
    return fixed
end
function ____exports.withOldIndents(units, before, after)
    local fixed = fixedLeads(units, before, after)
    local levels = {}
    local function blanked(lead)
        return (string.gsub(lead, "%S", " "))
    end
    return __TS__ArrayMap(
        after,
        function(____, line, row)
            if isBlank(line) then
                return line
            end
            local indent, lead, oldLead = indentOf(line), leadOf(line), fixed[row + 1]
            while true do
                local ____vim_startswith_5 = vim.startswith
                local ____indent_4 = indent
                local ____opt_2 = levels[#levels]
                if ____vim_startswith_5(____indent_4, ____opt_2 and ____opt_2.from or "") then
                    break
                end
                table.remove(levels)
            end
            local ____temp_6 = type(oldLead) == "string" and ({from = lead, to = oldLead}) or (levels[#levels] or ({}))
            local from = ____temp_6.from
            local to = ____temp_6.to
            local placed = (to or "") .. string.sub(line, #(from or "") + 1)
            if matches(line, "^%s*[)%]}]") then
                return placed
            end
            __TS__ArrayPush(
                levels,
                {
                    from = indent,
                    to = indentOf(placed)
                },
                {
                    from = blanked(lead),
                    to = blanked(leadOf(placed))
                }
            )
            return placed
        end
    )
end
return ____exports
