-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayEntries = ____lualib.__TS__ArrayEntries
local __TS__Iterator = ____lualib.__TS__Iterator
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____folder = require("preen.auto.folder")
local distrustCache = ____folder.distrustCache
local pathIn = ____folder.pathIn
local ____gather = require("preen.auto.gather")
local chainOf = ____gather.chainOf
local gather = ____gather.gather
local ____generated_2Dheader = require("preen.auto.generated-header")
local hasGeneratedHeader = ____generated_2Dheader.hasGeneratedHeader
local ____protected = require("preen.auto.protected")
local foreignness = ____protected.foreignness
local protection = ____protected.protection
local ____required = require("preen.auto.required")
local isRequired = ____required.isRequired
local ____mentions = require("preen.auto.sources.mentions")
local isCiFile = ____mentions.isCiFile
local ____standing = require("preen.auto.standing")
local applyListing = ____standing.applyListing
local standingOf = ____standing.standingOf
local BECAUSE = {
    [0] = "runs it",
    [1] = "configures it",
    [2] = "depends on it",
    [3] = "configures its program",
    [4] = "mentions it",
    [5] = "it is the language's standard formatter"
}
local JOBS = {
    "imports",
    "import-order",
    "layout",
    "lint",
    "types"
}
local function jobOf(____bindingPattern0)
    local name
    local kind
    local job
    job = ____bindingPattern0.job
    kind = ____bindingPattern0.kind
    name = ____bindingPattern0.name
    return job or (kind == "formatter" and "layout" or name)
end
local function depthOf(____bindingPattern0)
    local claim
    claim = ____bindingPattern0.claim
    return claim and claim.folder.depth or 0
end
local function configsOf(____bindingPattern0)
    local owned
    owned = ____bindingPattern0.owned
    return (owned and owned.rank) == 1 and 1 or 0
end
local function jobOrder(____bindingPattern0)
    local tool
    tool = ____bindingPattern0.tool
    local index = __TS__ArrayIndexOf(
        JOBS,
        jobOf(tool)
    )
    return index < 0 and #JOBS or index
end
local function lead(a, b)
    if a.rank ~= b.rank then
        return b.rank - a.rank
    end
    if depthOf(a) ~= depthOf(b) then
        return depthOf(a) - depthOf(b)
    end
    if a.mention == nil ~= (b.mention == nil) then
        return a.mention == nil and -1 or 1
    end
    return configsOf(a) - configsOf(b)
end
local function comesFirst(a, b)
    if jobOrder(a) ~= jobOrder(b) then
        return jobOrder(a) < jobOrder(b)
    end
    local difference = lead(a, b) == 0 and (b.tool.order or 0) - (a.tool.order or 0) or lead(a, b)
    local ____temp_4
    if difference == 0 then
        ____temp_4 = a.tool.name < b.tool.name
    else
        ____temp_4 = difference > 0
    end
    return ____temp_4
end
local function defeat(standing, rival)
    local ____standing_5 = standing
    local tool = ____standing_5.tool
    local rank = ____standing_5.rank
    local mention = ____standing_5.mention
    local isSeenToRun = rank == 0 or mention ~= nil and (rank == 1 or rival.rank == 4)
    if tool.kind == "linter" and isSeenToRun then
        return nil
    end
    if rival.skipped == nil then
        return rival.tool.name .. " does this job"
    end
    if tool.kind == "linter" and mention ~= nil then
        return nil
    end
    local isBarred = rank ~= 0 and rival.barsTo ~= nil and rival.barsTo >= depthOf(standing)
    return isBarred and (rival.tool.name .. " has this job, and ") .. rival.skipped or nil
end
local function weightOf(____bindingPattern0)
    local rank
    local skipped
    local barsTo
    local mention
    mention = ____bindingPattern0.mention
    barsTo = ____bindingPattern0.barsTo
    skipped = ____bindingPattern0.skipped
    rank = ____bindingPattern0.rank
    local covers = skipped == nil or rank == 4 and barsTo == nil
    return (mention == nil or not covers) and 0 or (isCiFile(mention.file) and 2 or 1)
end
local function doubt(standing, other)
    local ____standing_6 = standing
    local tool = ____standing_6.tool
    local rank = ____standing_6.rank
    if tool.kind ~= "formatter" then
        return nil
    end
    local ____other_tool_7 = other.tool
    local name = ____other_tool_7.name
    if rank == 1 and jobOf(tool) == jobOf(other.tool) and weightOf(other) > weightOf(standing) then
        local ____opt_8 = other.mention
        return (((____opt_8 and ____opt_8.file or "") .. " mentions ") .. name) .. " for this job"
    end
    if rank ~= 2 and rank ~= 3 then
        return nil
    end
    local ____temp_12 = other.skipped == nil
    if ____temp_12 then
        local ____opt_10 = tool.fights
        ____temp_12 = (____opt_10 and __TS__ArrayIncludes(tool.fights, name)) == true
    end
    if ____temp_12 then
        return "its style may fight that of " .. name
    end
    if jobOf(tool) ~= jobOf(other.tool) then
        return nil
    end
    if rank == 3 and other.rank <= 1 then
        return ("the project uses " .. name) .. " for this job"
    end
    if other.mention ~= nil then
        return ((other.mention.file .. " mentions ") .. name) .. " for this job"
    end
    return lead(standing, other) == 0 and other.skipped == nil and "there is as much evidence for " .. name or nil
end
local function settle(standings)
    table.sort(standings, comesFirst)
    local doubts = __TS__ArrayMap(
        standings,
        function(____, standing) return __TS__ArrayFlatMap(
            standings,
            function(____, other) return other == standing and ({}) or (doubt(standing, other) or ({})) end
        ) end
    )
    for ____, ____value in __TS__Iterator(__TS__ArrayEntries(standings)) do
        local index = ____value[1]
        local standing = ____value[2]
        for ____, rival in ipairs(__TS__ArraySlice(standings, 0, index)) do
            do
                if jobOf(rival.tool) ~= jobOf(standing.tool) then
                    goto __continue29
                end
                if standing.skipped == nil then
                    standing.skipped = defeat(standing, rival)
                end
                if not standing.isSecond then
                    standing.isSecond = rival.skipped == nil and rival.owned ~= nil
                end
            end
            ::__continue29::
        end
        local ____standing_15, ____skipped_16 = standing, "skipped"
        if ____standing_15[____skipped_16] == nil then
            local ____opt_13 = doubts[index + 1]
            ____standing_15[____skipped_16] = ____opt_13 and ____opt_13[1]
        end
    end
    for ____, standing in ipairs(standings) do
        local heir = __TS__ArrayFind(
            standings,
            function(____, ____bindingPattern0)
                local skipped
                local tool
                tool = ____bindingPattern0.tool
                skipped = ____bindingPattern0.skipped
                local ____temp_19 = skipped == nil
                if ____temp_19 then
                    local ____opt_17 = tool.replaces
                    ____temp_19 = (____opt_17 and __TS__ArrayIncludes(tool.replaces, standing.tool.name)) == true
                end
                return ____temp_19
            end
        )
        if heir ~= nil then
            if standing.skipped == nil then
                standing.skipped = heir.tool.name .. " does its work too"
            end
        end
    end
end
local function protect(standings, document, chain)
    local own
    for ____, standing in ipairs(standings) do
        do
            local tool = standing.tool
            local rank = standing.rank
            local skipped = standing.skipped
            if skipped ~= nil then
                goto __continue38
            end
            if tool.skips_generated == true and hasGeneratedHeader(document) then
                standing.skipped = "it passes over generated files"
            end
            if tool.kind == "linter" and rank == 0 then
                goto __continue38
            end
            if own == nil then
                local ____temp_20
                if tool.kind == "formatter" then
                    ____temp_20 = protection(document, chain) or false
                else
                    ____temp_20 = false
                end
                own = ____temp_20
            end
            local ____temp_21
            if own == false then
                ____temp_21 = foreignness(document.name, chain, standing)
            else
                ____temp_21 = own
            end
            local reason = ____temp_21
            if reason ~= nil then
                local ____temp_22 = {reason, 0}
                standing.skipped = ____temp_22[1]
                standing.barsTo = ____temp_22[2]
            end
        end
        ::__continue38::
    end
end
local function choiceOf(standing, filetype)
    local ____standing_23 = standing
    local tool = ____standing_23.tool
    local claim = ____standing_23.claim
    local mention = ____standing_23.mention
    local skipped = ____standing_23.skipped
    local barsTo = ____standing_23.barsTo
    local ____temp_26 = (claim and claim.rank) == 0 and claim or mention or ({})
    local args = ____temp_26.args
    local loadsFiles = ____temp_26.loadsFiles
    local ____tool_name_30 = tool.name
    local ____temp_27
    if claim == nil then
        ____temp_27 = nil
    else
        ____temp_27 = pathIn(claim.folder, claim.file)
    end
    return {
        name = ____tool_name_30,
        file = ____temp_27,
        because = BECAUSE[claim and claim.rank or 5],
        skipped = skipped,
        keptOut = barsTo ~= nil,
        args = args ~= nil and #args > 0 and args or nil,
        loadsFiles = loadsFiles,
        options = tool.options,
        optional = not isRequired(standing, filetype)
    }
end
function ____exports.chooseTools(kind, document, listingFor)
    local ____document_31 = document
    local name = ____document_31.name
    local origin = ____document_31.origin
    local filetype = ____document_31.filetype
    if origin == "buffer" then
        distrustCache()
    end
    local chain = chainOf(name)
    local ____gather_result_32 = gather(chain, kind, filetype)
    local contenders = ____gather_result_32.contenders
    local vetoes = ____gather_result_32.vetoes
    local standings = {}
    for ____, contender in ipairs(contenders) do
        do
            local ____opt_35 = contender.only
            local ____opt_33 = ____opt_35 and ____opt_35.matches
            if (____opt_33 and ____opt_33(name)) == false then
                goto __continue47
            end
            local standing = standingOf(contender, vetoes, document)
            local ____temp_37
            if standing.skipped == nil then
                ____temp_37 = listingFor(choiceOf(standing, filetype))
            else
                ____temp_37 = nil
            end
            local listing = ____temp_37
            if listing ~= nil then
                applyListing(standing, listing, document)
            end
            standings[#standings + 1] = standing
        end
        ::__continue47::
    end
    if #standings > 1 then
        settle(standings)
    end
    protect(standings, document, chain)
    return __TS__ArrayMap(
        standings,
        function(____, standing) return choiceOf(standing, filetype) end
    )
end
return ____exports
