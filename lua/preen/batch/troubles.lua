-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____files = require("preen.util.files")
local IS_WINDOWS = ____files.IS_WINDOWS
local ENOUGH_ALIKE = 3
function ____exports.newTroubles()
    return {found = {}, warnings = {}, said = {}, tallies = {}}
end
function ____exports.shortName(file)
    local name = vim.fn.fnamemodify(file, ":.")
    return IS_WINDOWS and (string.gsub(name, "\\", "/")) or name
end
function ____exports.noteTrouble(____bindingPattern0, trouble)
    local said
    local found
    found = ____bindingPattern0.found
    said = ____bindingPattern0.said
    local key = ((trouble.file or "") .. "\n") .. trouble.message
    if not (said[key] ~= nil) then
        found[#found + 1] = trouble
    end
    said[key] = true
end
function ____exports.noteBlocked(troubles, tools)
    for ____, ____value in ipairs(tools) do
        local name = ____value.name
        local state = ____value.state
        local reason = ____value.reason
        local optional = ____value.optional
        do
            if state == "skipped" then
                goto __continue7
            end
            local message = state == "invalid" and reason or (((name .. " ") .. (state == "held" and "is held back" or "cannot run")) .. ": ") .. reason
            if optional ~= true then
                ____exports.noteTrouble(troubles, {message = message})
            elseif not __TS__ArrayIncludes(troubles.warnings, message) then
                local ____troubles_warnings_0 = troubles.warnings
                ____troubles_warnings_0[#____troubles_warnings_0 + 1] = message
            end
        end
        ::__continue7::
    end
end
local function tallyOf(____bindingPattern0, ____bindingPattern1)
    local tallies
    tallies = ____bindingPattern0.tallies
    local cwd
    local name
    name = ____bindingPattern1.name
    cwd = ____bindingPattern1.cwd
    local key = (name .. "\n") .. (cwd or "")
    local tally = tallies[key] or ({alike = {}, spared = 0})
    tallies[key] = tally
    return tally
end
local function gistOf(____bindingPattern0)
    local message
    local file
    file = ____bindingPattern0.file
    if file == nil then
        file = ""
    end
    message = ____bindingPattern0.message
    return (string.gsub(
        message,
        "%S*" .. vim.pesc(vim.fs.basename(file)),
        ""
    ))
end
function ____exports.noteSuccess(troubles, tool)
    tallyOf(troubles, tool).alike = nil
end
function ____exports.noteFailure(troubles, tool, file, cause)
    local trouble = {file = file, message = (tool.name .. " failed: ") .. cause}
    ____exports.noteTrouble(troubles, trouble)
    local tally = tallyOf(troubles, tool)
    local ____gistOf_3 = gistOf
    local ____opt_1 = tally.alike
    if ____gistOf_3(____opt_1 and ____opt_1[1] or trouble) == gistOf(trouble) then
        local ____opt_4 = tally.alike
        if ____opt_4 ~= nil then
            local ____tally_alike_5 = tally.alike
            ____tally_alike_5[#____tally_alike_5 + 1] = trouble
        end
    else
        tally.alike = nil
    end
end
function ____exports.noteFailedAsWhole(troubles, tool)
    tallyOf(troubles, tool).failedAsWhole = true
end
function ____exports.spares(troubles, tool)
    local tally = tallyOf(troubles, tool)
    local ____temp_9 = tally.failedAsWhole == true
    if ____temp_9 then
        local ____opt_7 = tally.alike
        ____temp_9 = (____opt_7 and #____opt_7 or 0) >= ENOUGH_ALIKE
    end
    local isHopeless = ____temp_9
    if isHopeless then
        tally.spared = tally.spared + 1
    end
    return isHopeless
end
function ____exports.describeTroubles(____bindingPattern0)
    local tallies
    local found
    found = ____bindingPattern0.found
    tallies = ____bindingPattern0.tallies
    local names = {}
    for ____, ____temp_10 in pairs(tallies) do
        local spared
        local alike
        alike = ____temp_10.alike
        if alike == nil then
            alike = {}
        end
        spared = ____temp_10.spared
        do
            local first = unpack(alike, 1, 1)
            if first == nil then
                goto __continue22
            end
            local named = __TS__ArrayMap(
                __TS__ArraySlice(alike, 0, ENOUGH_ALIKE),
                function(____, ____bindingPattern0)
                    local file
                    file = ____bindingPattern0.file
                    if file == nil then
                        file = ""
                    end
                    return ____exports.shortName(file)
                end
            )
            local more = #alike + spared - #named
            for ____, trouble in ipairs(alike) do
                names[trouble] = ""
            end
            names[first] = table.concat(named, ", ") .. (more == 0 and "" or (" and " .. tostring(more)) .. " more")
        end
        ::__continue22::
    end
    return __TS__ArrayFlatMap(
        found,
        function(____, trouble)
            local ____trouble_11 = trouble
            local file = ____trouble_11.file
            local message = ____trouble_11.message
            if file == nil then
                return {message}
            end
            local name = names[trouble] or ____exports.shortName(file)
            return name == "" and ({}) or ({(name .. ": ") .. message})
        end
    )
end
return ____exports
