-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____snapshot = require("preen.buffer.snapshot")
local takeSnapshot = ____snapshot.takeSnapshot
local ____fixes = require("preen.fix.fixes")
local reportsIn = ____fixes.reportsIn
local standingIn = ____fixes.standingIn
local ____remedies = require("preen.fix.remedies")
local fixBuffer = ____remedies.fixBuffer
local remediesFor = ____remedies.remediesFor
local ____notices = require("preen.report.notices")
local notify = ____notices.notify
local ____offers = require("preen.server.offers")
local offersFixes = ____offers.offersFixes
local ____sources = require("preen.server.sources")
local askSources = ____sources.askSources
____exports.RUN_ACTION = "preen.runAction"
local KEPT_ANSWERS = 50
local answers = {}
local lastAnswer = 0
local function toAction(____bindingPattern0)
    local apply
    local safe
    local kind
    local title
    title = ____bindingPattern0.title
    kind = ____bindingPattern0.kind
    safe = ____bindingPattern0.safe
    apply = ____bindingPattern0.apply
    return {title = title, kind = kind == "fix all" and "source.fixAll.preen" or "quickfix", isPreferred = safe, action = apply}
end
local function fixAll(findings, snapshot)
    local function mayBeFixed(____bindingPattern0)
        local fixes
        local finding
        local linter
        linter = ____bindingPattern0.linter
        finding = ____bindingPattern0.finding
        fixes = ____bindingPattern0.fixes
        return __TS__ArraySome(
            fixes,
            function(____, ____bindingPattern0)
                local safe
                safe = ____bindingPattern0.safe
                return safe
            end
        ) or (finding and finding.fixes) == nil and type(linter.definition.fix) == "table"
    end
    if not __TS__ArraySome(
        findings,
        function(____, finding) return mayBeFixed(finding) end
    ) then
        return nil
    end
    return {
        title = "Apply all safe fixes in this file",
        kind = "fix all",
        apply = function()
            fixBuffer(snapshot)
        end
    }
end
local function fixActions(____bindingPattern0, wantsFixAll)
    local range
    local buf
    buf = ____bindingPattern0.buf
    range = ____bindingPattern0.range
    local snapshot = takeSnapshot(buf)
    local findings = standingIn(
        reportsIn(buf),
        snapshot.lines
    )
    local near = __TS__ArrayFilter(
        findings,
        function(____, ____bindingPattern0)
            local span
            span = ____bindingPattern0.span
            return span.row < range["end"][1] and span.endRow >= range.start[1] - 1
        end
    )
    local remedies = remediesFor(near, snapshot)
    local ____temp_2
    if #near > 0 or wantsFixAll then
        ____temp_2 = fixAll(findings, snapshot)
    else
        ____temp_2 = nil
    end
    local all = ____temp_2
    if all ~= nil then
        table.insert(
            remedies,
            #__TS__ArrayFilter(
                remedies,
                function(____, ____bindingPattern0)
                    local kind
                    kind = ____bindingPattern0.kind
                    return kind == "fix"
                end
            ) + 1,
            all
        )
    end
    return __TS__ArrayMap(
        remedies,
        function(____, remedy) return toAction(remedy) end
    )
end
local function checkedActions(actions)
    if __TS__ArraySome(
        actions,
        function(____, ____bindingPattern0)
            local action
            local title
            title = ____bindingPattern0.title
            action = ____bindingPattern0.action
            return type(title) ~= "string" or not vim.is_callable(action)
        end
    ) then
        error("each code action needs a title and an action function", 0)
    end
    return __TS__ArrayMap(
        actions,
        function(____, ____bindingPattern0)
            local action
            local title
            title = ____bindingPattern0.title
            action = ____bindingPattern0.action
            return {title = title, action = action}
        end
    )
end
function ____exports.codeActions(request, only)
    local fixes = offersFixes() and fixActions(request, only ~= nil) or ({})
    local ____array_6 = __TS__SparseArrayNew(unpack(fixes))
    __TS__SparseArrayPush(
        ____array_6,
        unpack(askSources("code_actions", request, checkedActions))
    )
    local actions = __TS__ArrayFilter(
        {__TS__SparseArraySpread(____array_6)},
        function(____, ____bindingPattern0)
            local kind
            kind = ____bindingPattern0.kind
            if kind == nil then
                kind = ""
            end
            local ____opt_3 = only
            local ____temp_5 = ____opt_3 and __TS__ArraySome(
                only,
                function(____, wanted) return vim.startswith(kind .. ".", wanted .. ".") end
            )
            if ____temp_5 == nil then
                ____temp_5 = true
            end
            return ____temp_5
        end
    )
    lastAnswer = lastAnswer + 1
    local answer = lastAnswer
    answers[answer] = actions
    answers[answer - KEPT_ANSWERS] = nil
    return __TS__ArrayMap(
        actions,
        function(____, ____bindingPattern0, index)
            local isPreferred
            local kind
            local title
            title = ____bindingPattern0.title
            kind = ____bindingPattern0.kind
            isPreferred = ____bindingPattern0.isPreferred
            return {title = title, kind = kind, isPreferred = isPreferred, command = {title = title, command = ____exports.RUN_ACTION, arguments = {answer, index}}}
        end
    )
end
function ____exports.runAction(____bindingPattern0)
    local index
    local answer
    answer = ____bindingPattern0[1]
    if answer == nil then
        answer = 0
    end
    index = ____bindingPattern0[2]
    if index == nil then
        index = 0
    end
    local ____opt_7 = answers[answer]
    local chosen = ____opt_7 and ____opt_7[index + 1]
    if chosen == nil then
        notify(3, "that action is out of date; ask for code actions again")
        return
    end
    local ok, failure = pcall(chosen.action)
    if not ok then
        notify(4, failure)
    end
end
return ____exports
