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
    local owned
    local mentions
    local runs
    local tool
    tool = ____bindingPattern0.tool
    runs = ____bindingPattern0.runs
    mentions = ____bindingPattern0.mentions
    owned = ____bindingPattern0.owned
    local ____opt_2 = owned[1]
    local hasConfig = (____opt_2 and ____opt_2.rank) == 1
    local run = coverage(runs, target)
    if run.claim ~= nil then
        return {tool = tool, hasConfig = hasConfig, rank = 0, claim = run.claim}
    end
    local mention = coverage(mentions, target)
    local ____run_miss_5 = run.miss
    if ____run_miss_5 == nil then
        local ____temp_4
        if tool.standard == true then
            ____temp_4 = nil
        else
            ____temp_4 = mention.miss
        end
        ____run_miss_5 = ____temp_4
    end
    local miss = ____run_miss_5
    local function isOwnProject(claim)
        return (miss and miss.kind) ~= "excluded" and claim.folder.depth > (miss and miss.place.folder.depth or 0)
    end
    local claim = __TS__ArrayFind(
        owned,
        function(____, each) return isOwnProject(each) end
    )
    if claim ~= nil then
        return {
            tool = tool,
            hasConfig = hasConfig,
            claim = claim,
            mention = mention.claim,
            rank = mention.claim == nil and claim.rank or 1
        }
    end
    if miss ~= nil then
        local ____temp_12
        if run.miss == nil then
            local ____opt_10 = owned[1]
            ____temp_12 = ____opt_10 and ____opt_10.rank or 4
        else
            ____temp_12 = 0
        end
        local rank = ____temp_12
        local place = miss.place
        return missed({
            tool = tool,
            hasConfig = hasConfig,
            rank = rank,
            claim = place,
            mention = run.miss == nil and place or nil
        }, miss)
    end
    if tool.standard == true then
        return {tool = tool, hasConfig = hasConfig, rank = 5, mention = mention.claim}
    end
    local ____temp_15
    if tool.kind == "formatter" then
        local ____opt_13 = mention.claim
        ____temp_15 = (____opt_13 and ____opt_13.file or "") .. " mentions it, but no hook, script or config does"
    else
        ____temp_15 = nil
    end
    local skipped = ____temp_15
    return {
        tool = tool,
        hasConfig = hasConfig,
        skipped = skipped,
        rank = 4,
        claim = mention.claim,
        mention = mention.claim
    }
end
function ____exports.standingOf(contender, vetoes, target)
    local standing = evidenceFor(contender, target)
    if contender.obstacle ~= nil then
        local ____temp_16 = {contender.obstacle, nil}
        standing.skipped = ____temp_16[1]
        standing.barsTo = ____temp_16[2]
        return standing
    end
    if standing.skipped ~= nil then
        return standing
    end
    local ____opt_19 = contender.except
    local ____opt_17 = ____opt_19 and ____opt_19.matches
    if (____opt_17 and ____opt_17(target.name)) == true then
        return __TS__ObjectAssign({}, standing, {skipped = "the language's own command leaves it out", barsTo = 0})
    end
    local ____opt_21 = standing.claim
    local depth = ____opt_21 and ____opt_21.folder.depth or 0
    for ____, veto in ipairs(vetoes) do
        local isAbove = veto.folder.depth >= depth
        local applies = standing.rank ~= 0 or veto.overRuns == (isAbove and "above" or "below")
        local ____applies_23
        if applies then
            ____applies_23 = missOf(veto, target)
        else
            ____applies_23 = nil
        end
        local miss = ____applies_23
        if miss ~= nil then
            return missed(
                standing,
                __TS__ObjectAssign({}, miss, {place = veto})
            )
        end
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
