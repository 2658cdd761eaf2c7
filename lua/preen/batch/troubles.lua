-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____files = require("preen.util.files")
local IS_WINDOWS = ____files.IS_WINDOWS
local ENOUGH_ALIKE = 3
function ____exports.newTroubles()
    return {found = {}, said = {}, tallies = {}}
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
        do
            if state == "skipped" then
                goto __continue7
            end
            local message = state == "invalid" and reason or (((name .. " ") .. (state == "held" and "is held back" or "cannot run")) .. ": ") .. reason
            ____exports.noteTrouble(troubles, {message = message})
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
    local ____gistOf_2 = gistOf
    local ____opt_0 = tally.alike
    if ____gistOf_2(____opt_0 and ____opt_0[1] or trouble) == gistOf(trouble) then
        local ____opt_3 = tally.alike
        if ____opt_3 ~= nil then
            local ____tally_alike_4 = tally.alike
            ____tally_alike_4[#____tally_alike_4 + 1] = trouble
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
    local ____temp_8 = tally.failedAsWhole == true
    if ____temp_8 then
        local ____opt_6 = tally.alike
        ____temp_8 = (____opt_6 and #____opt_6 or 0) >= ENOUGH_ALIKE
    end
    local isHopeless = ____temp_8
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
    for ____, ____temp_9 in pairs(tallies) do
        local spared
        local alike
        alike = ____temp_9.alike
        if alike == nil then
            alike = {}
        end
        spared = ____temp_9.spared
        do
            local first = unpack(alike, 1, 1)
            if first == nil then
                goto __continue20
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
        ::__continue20::
    end
    return __TS__ArrayFlatMap(
        found,
        function(____, trouble)
            local ____trouble_10 = trouble
            local file = ____trouble_10.file
            local message = ____trouble_10.message
            if file == nil then
                return {message}
            end
            local name = names[trouble] or ____exports.shortName(file)
            return name == "" and ({}) or ({(name .. ": ") .. message})
        end
    )
end
return ____exports
