-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local refusal
local ____snapshot = require("preen.buffer.snapshot")
local sameLines = ____snapshot.sameLines
local ____inspect = require("preen.lint.inspect")
local readsUnsavedText = ____inspect.readsUnsavedText
local ____lines = require("preen.text.lines")
local toText = ____lines.toText
local ____lists = require("preen.util.lists")
local unique = ____lists.unique
local ____lua = require("preen.util.lua")
local truthy = ____lua.truthy
local ____examiner = require("preen.fix.examiner")
local addedSyntaxError = ____examiner.addedSyntaxError
local examine = ____examiner.examine
local newExaminer = ____examiner.newExaminer
local ____fixes = require("preen.fix.fixes")
local safeFixes = ____fixes.safeFixes
local standingIn = ____fixes.standingIn
local withFixes = ____fixes.withFixes
local ____own_2Dfix = require("preen.fix.own-fix")
local runOwnFix = ____own_2Dfix.runOwnFix
function refusal(____bindingPattern0, syntaxError)
    local name
    name = ____bindingPattern0.name
    return (("a fix from " .. name) .. " was left out, because it would add a syntax error: ") .. syntaxError
end
local MOST_ROUNDS = 50
local function offersFixes(____bindingPattern0)
    local results
    results = ____bindingPattern0.results
    return __TS__ArraySome(
        results,
        function(____, ____bindingPattern0)
            local finding
            finding = ____bindingPattern0.finding
            local ____opt_0 = finding and finding.fixes
            return (____opt_0 and ____opt_0[1]) ~= nil
        end
    )
end
local function shownReport(examiner, linter, fixed)
    local ____examine_result_4 = examine(examiner, linter, fixed.lines)
    local report = ____examine_result_4.report
    local failure = ____examine_result_4.failure
    if failure ~= nil then
        local ____fixed_problems_5 = fixed.problems
        ____fixed_problems_5[#____fixed_problems_5 + 1] = (linter.name .. " failed: ") .. failure
    end
    if report == nil then
        return nil
    end
    local ____linter_definition_6 = linter.definition
    local filter = ____linter_definition_6.filter
    local results = __TS__ArrayFilter(
        report.results,
        function(____, ____bindingPattern0)
            local diagnostic
            diagnostic = ____bindingPattern0.diagnostic
            return filter == nil or truthy(filter(__TS__ObjectAssign({}, diagnostic)))
        end
    )
    return {linter = linter, text = report.text, results = results}
end
local function tryOwnFix(examiner, linter, fixed)
    local ____linter_7 = linter
    local name = ____linter_7.name
    local definition = ____linter_7.definition
    local ____definition_8 = definition
    local fix = ____definition_8.fix
    if type(fix) ~= "table" then
        return false
    end
    local ____examine_result_9 = examine(examiner, linter, fixed.lines)
    local report = ____examine_result_9.report
    local ____temp_12 = report == nil
    if not ____temp_12 then
        local ____opt_10 = shownReport(examiner, linter, fixed)
        ____temp_12 = (____opt_10 and #____opt_10.results) ~= #report.results
    end
    if ____temp_12 then
        return false
    end
    if #report.results == 0 and sameLines(report.text.lines, fixed.lines) then
        return true
    end
    local ok, lines = pcall(
        runOwnFix,
        linter,
        fix,
        examiner.ctx,
        fixed.lines
    )
    if not ok then
        local ____fixed_problems_13 = fixed.problems
        ____fixed_problems_13[#____fixed_problems_13 + 1] = (name .. "'s fix mode failed: ") .. lines
        return false
    end
    if sameLines(lines, fixed.lines) then
        return true
    end
    local broken = addedSyntaxError(examiner, {linter}, fixed.lines, lines)
    if broken ~= nil then
        if not offersFixes(report) then
            local ____fixed_problems_14 = fixed.problems
            ____fixed_problems_14[#____fixed_problems_14 + 1] = refusal(linter, broken)
        end
        return false
    end
    fixed.lines = lines
    local ____fixed_fixedBy_15 = fixed.fixedBy
    ____fixed_fixedBy_15[#____fixed_fixedBy_15 + 1] = name
    return true
end
local function applySound(examiner, before, candidates)
    local round = {taken = {}, lines = before, refusals = {}}
    local attempt
    attempt = function(part)
        local ____array_16 = __TS__SparseArrayNew(unpack(round.taken))
        __TS__SparseArrayPush(
            ____array_16,
            unpack(part)
        )
        local all = {__TS__SparseArraySpread(____array_16)}
        local lines = withFixes(before, all)
        if sameLines(lines, round.lines) then
            return
        end
        local broken = addedSyntaxError(
            examiner,
            unique(__TS__ArrayMap(
                all,
                function(____, ____bindingPattern0)
                    local linter
                    linter = ____bindingPattern0.linter
                    return linter
                end
            )),
            before,
            lines
        )
        local half = math.floor(#part / 2)
        if broken == nil then
            local ____temp_17 = {all, lines}
            round.taken = ____temp_17[1]
            round.lines = ____temp_17[2]
        elseif half == 0 then
            __TS__ArrayPushArray(
                round.refusals,
                __TS__ArrayMap(
                    part,
                    function(____, ____bindingPattern0)
                        local linter
                        linter = ____bindingPattern0.linter
                        return refusal(linter, broken)
                    end
                )
            )
        else
            for ____, each in ipairs({
                __TS__ArraySlice(part, 0, half),
                __TS__ArraySlice(part, half)
            }) do
                attempt(each)
            end
        end
    end
    attempt(candidates)
    return round
end
local function carryRows(____bindingPattern0, fixes)
    local last
    local first
    first = ____bindingPattern0[1]
    last = ____bindingPattern0[2]
    local carried = {first, last}
    for ____, ____value in ipairs(__TS__ArrayFlatMap(
        fixes,
        function(____, ____bindingPattern0)
            local edits
            edits = ____bindingPattern0.edits
            return edits
        end
    )) do
        local row = ____value.row
        local endRow = ____value.endRow
        local endCol = ____value.endCol
        local lines = ____value.lines
        local added = #lines - 1
        local lastOfRows = endCol == 0 and endRow > last and last + 1 or last
        if row < first then
            carried[1] = carried[1] + (added - (math.min(endRow, first) - row))
        end
        if row <= last then
            carried[2] = carried[2] + (added - (math.min(endRow, lastOfRows) - row))
        end
    end
    return carried
end
local function claimsOf(report, lines)
    local replaced = __TS__ArrayMap(
        __TS__ArrayFlatMap(
            standingIn({report}, lines),
            function(____, ____bindingPattern0)
                local fixes
                fixes = ____bindingPattern0.fixes
                return __TS__ArrayFlatMap(
                    fixes,
                    function(____, ____bindingPattern0)
                        local edits
                        edits = ____bindingPattern0.edits
                        return edits
                    end
                )
            end
        ),
        function(____, ____bindingPattern0)
            local endCol
            local endRow
            local col
            local row
            row = ____bindingPattern0.row
            col = ____bindingPattern0.col
            endRow = ____bindingPattern0.endRow
            endCol = ____bindingPattern0.endCol
            return row == endRow and string.sub(lines[row + 1] or "", col + 1, endCol) or toText(__TS__ArraySlice(lines, row, endRow))
        end
    )
    return {
        edits = __TS__ArrayMap(
            report.results,
            function(____, ____bindingPattern0)
                local finding
                finding = ____bindingPattern0.finding
                return finding or false
            end
        ),
        replaced = replaced
    }
end
local function fixInRounds(examiner, linters, fixed, given)
    local active, rows = linters, given
    local seen = {}
    local lastClaims = {}
    local afterFirstRound
    local function isFresh(report)
        local last, now = lastClaims[report.linter], claimsOf(report, fixed.lines)
        lastClaims[report.linter] = now
        return not vim.deep_equal(last and last.edits, now.edits) or vim.deep_equal(last and last.replaced, now.replaced)
    end
    do
        local count = 0
        while count < MOST_ROUNDS and not (seen[toText(fixed.lines)] ~= nil) do
            if rows ~= nil and rows[2] < rows[1] then
                return
            end
            seen[toText(fixed.lines)] = true
            local reports = __TS__ArrayFilter(
                __TS__ArrayFlatMap(
                    active,
                    function(____, linter) return shownReport(examiner, linter, fixed) or ({}) end
                ),
                function(____, each) return isFresh(each) end
            )
            local candidates = safeFixes(standingIn(reports, fixed.lines, rows))
            local round = applySound(examiner, fixed.lines, candidates)
            if #round.taken == 0 then
                vim.list_extend(fixed.problems, round.refusals)
                return
            end
            fixed.lines = round.lines
            if afterFirstRound == nil then
                afterFirstRound = round.lines
            end
            for ____, ____value in ipairs(round.taken) do
                local linter = ____value.linter
                local ____fixed_fixedBy_22 = fixed.fixedBy
                ____fixed_fixedBy_22[#____fixed_fixedBy_22 + 1] = linter.name
            end
            local ____temp_23
            if rows == nil then
                ____temp_23 = nil
            else
                ____temp_23 = carryRows(rows, round.taken)
            end
            rows = ____temp_23
            active = __TS__ArrayMap(
                __TS__ArrayFilter(
                    reports,
                    function(____, report) return readsUnsavedText(report.linter.definition) and offersFixes(report) end
                ),
                function(____, ____bindingPattern0)
                    local linter
                    linter = ____bindingPattern0.linter
                    return linter
                end
            )
            count = count + 1
        end
    end
    fixed.lines = afterFirstRound or fixed.lines
    local ____fixed_problems_24 = fixed.problems
    ____fixed_problems_24[#____fixed_problems_24 + 1] = ("the fixes of " .. table.concat(
        __TS__ArrayMap(
            active,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name
            end
        ),
        " and "
    )) .. " never come to an end, so only the first round was kept"
end
function ____exports.fixLines(linters, ctx, lines, ____bindingPattern0)
    if ____bindingPattern0 == nil then
        ____bindingPattern0 = {}
    end
    local known
    local rows
    rows = ____bindingPattern0.rows
    known = ____bindingPattern0.known
    local examiner = newExaminer(linters, ctx, lines, known)
    local fixed = {lines = lines, fixedBy = {}, problems = {}}
    local byEdits = __TS__ArrayFilter(
        linters,
        function(____, linter) return rows ~= nil or not tryOwnFix(examiner, linter, fixed) end
    )
    local function mayFix(linter)
        local ____examine_result_25 = examine(examiner, linter, lines)
        local report = ____examine_result_25.report
        return report == nil or offersFixes(report)
    end
    fixInRounds(
        examiner,
        __TS__ArrayFilter(
            byEdits,
            function(____, linter) return mayFix(linter) end
        ),
        fixed,
        rows
    )
    local fixedBy = sameLines(fixed.lines, lines) and ({}) or unique(fixed.fixedBy)
    return {
        lines = fixed.lines,
        fixedBy = fixedBy,
        problems = unique(fixed.problems)
    }
end
return ____exports
