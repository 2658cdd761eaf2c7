-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____claim = require("preen.auto.claim")
local missOf = ____claim.missOf
local ____scope = require("preen.auto.scope")
local outside = ____scope.outside
local function isPlainer(claim, other)
    local isLoose = claim.tool.kind == "linter" or claim.rank == 4
    return isLoose and claim.folder == other.folder and #(claim.args or ({})) == 0 and #(other.args or ({})) > 0
end
local function coverage(claims, target)
    local claim
    local misses = {}
    local covering = {}
    for ____, each in ipairs(claims) do
        local miss = missOf(each, target)
        if miss ~= nil then
            misses[#misses + 1] = __TS__ObjectAssign({}, miss, {place = each})
        else
            covering[each.folder.path .. each.file] = true
        end
        if miss == nil and (claim == nil or isPlainer(each, claim)) then
            claim = each
        end
    end
    local depth = claim and claim.folder.depth or 0
    local exclusion = __TS__ArrayFind(
        misses,
        function(____, ____bindingPattern0)
            local file
            local folder
            local kind
            kind = ____bindingPattern0.kind
            folder = ____bindingPattern0.place.folder
            file = ____bindingPattern0.place.file
            return kind == "excluded" and folder.depth >= depth and not (covering[folder.path .. file] ~= nil)
        end
    )
    if claim ~= nil and exclusion == nil then
        return {claim = claim}
    end
    return {miss = exclusion or __TS__ArrayFind(
        misses,
        function(____, ____bindingPattern0)
            local kind
            kind = ____bindingPattern0.kind
            return kind == "elsewhere"
        end
    ) or misses[1]}
end
local function missed(standing, ____bindingPattern0)
    local place
    local reason
    local kind
    kind = ____bindingPattern0.kind
    reason = ____bindingPattern0.reason
    place = ____bindingPattern0.place
    standing.skipped = (place.file .. " ") .. reason
    if kind ~= "other-type" then
        standing.barsTo = place.folder.depth
    end
    return standing
end
local function evidenceFor(____bindingPattern0, target)
    local allOwned
    local mentions
    local runs
    local tool
    tool = ____bindingPattern0.tool
    runs = ____bindingPattern0.runs
    mentions = ____bindingPattern0.mentions
    allOwned = ____bindingPattern0.owned
    local owned = unpack(allOwned, 1, 1)
    local run = coverage(runs, target)
    if run.claim ~= nil then
        return {tool = tool, owned = owned, rank = 0, claim = run.claim}
    end
    local mention = coverage(mentions, target)
    local ____temp_4 = tool.kind == "linter" and mention.claim ~= nil
    if ____temp_4 then
        local ____opt_2 = run.miss
        ____temp_4 = (____opt_2 and ____opt_2.kind) ~= "excluded"
    end
    local isAlsoMentioned = ____temp_4
    local ____isAlsoMentioned_5
    if isAlsoMentioned then
        ____isAlsoMentioned_5 = nil
    else
        ____isAlsoMentioned_5 = run.miss
    end
    local runMiss = ____isAlsoMentioned_5
    local ____runMiss_7 = runMiss
    if ____runMiss_7 == nil then
        local ____temp_6
        if tool.standard == true then
            ____temp_6 = nil
        else
            ____temp_6 = mention.miss
        end
        ____runMiss_7 = ____temp_6
    end
    local miss = ____runMiss_7
    local function isOwnProject(claim)
        return (miss and miss.kind) ~= "excluded" and claim.folder.depth > (miss and miss.place.folder.depth or 0)
    end
    local claim = __TS__ArrayFind(
        allOwned,
        function(____, each) return isOwnProject(each) end
    )
    if claim ~= nil then
        return {
            tool = tool,
            owned = owned,
            claim = claim,
            mention = mention.claim,
            rank = mention.claim == nil and claim.rank or 1
        }
    end
    if miss ~= nil then
        local rank = runMiss == nil and (owned and owned.rank or 4) or 0
        local place = miss.place
        return missed({
            tool = tool,
            owned = owned,
            rank = rank,
            claim = place,
            mention = runMiss == nil and place or nil
        }, miss)
    end
    if tool.standard == true then
        return {tool = tool, owned = owned, rank = 5, mention = mention.claim}
    end
    local ____temp_16
    if tool.kind == "formatter" then
        local ____opt_14 = mention.claim
        ____temp_16 = (____opt_14 and ____opt_14.file or "") .. " mentions it, but no hook, script or config does"
    else
        ____temp_16 = nil
    end
    local skipped = ____temp_16
    return {
        tool = tool,
        owned = owned,
        skipped = skipped,
        rank = 4,
        claim = mention.claim,
        mention = mention.claim
    }
end
function ____exports.standingOf(contender, vetoes, target)
    local standing = evidenceFor(contender, target)
    if contender.obstacle ~= nil then
        local ____temp_17 = {contender.obstacle, nil}
        standing.skipped = ____temp_17[1]
        standing.barsTo = ____temp_17[2]
        return standing
    end
    if standing.skipped ~= nil then
        return standing
    end
    local ____opt_20 = contender.except
    local ____opt_18 = ____opt_20 and ____opt_20.matches
    if (____opt_18 and ____opt_18(target.name)) == true then
        return __TS__ObjectAssign({}, standing, {skipped = "the language's own command leaves it out", barsTo = 0})
    end
    local ____opt_22 = standing.claim
    local depth = ____opt_22 and ____opt_22.folder.depth or 0
    for ____, veto in ipairs(vetoes) do
        do
            local isAbove = veto.folder.depth >= depth
            if veto.yieldsToMention == true and standing.mention ~= nil then
                goto __continue25
            end
            local applies = standing.rank ~= 0 or veto.overRuns == (isAbove and "above" or "below")
            local ____applies_24
            if applies then
                ____applies_24 = missOf(veto, target)
            else
                ____applies_24 = nil
            end
            local miss = ____applies_24
            if miss ~= nil then
                return missed(
                    standing,
                    __TS__ObjectAssign({}, miss, {place = veto})
                )
            end
        end
        ::__continue25::
    end
    return standing
end
function ____exports.applyListing(standing, ____bindingPattern0, target)
    local unreadable
    local only
    local path
    path = ____bindingPattern0.path
    only = ____bindingPattern0.only
    unreadable = ____bindingPattern0.unreadable
    if unreadable ~= nil and standing.tool.kind == "linter" then
        return
    end
    local reason = unreadable == nil and "excludes the file" or ("cannot be read (" .. unreadable) .. ")"
    local miss = only == nil and ({kind = "excluded", reason = reason}) or outside(only, target.name)
    standing.skipped = (vim.fs.basename(path) .. " ") .. miss.reason
    if miss.kind ~= "other-type" then
        standing.barsTo = #vim.fs.dirname(path)
    end
end
return ____exports
