-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____snapshot = require("preen.buffer.snapshot")
local sameLines = ____snapshot.sameLines
local ____carry = require("preen.text.carry")
local carrySpan = ____carry.carrySpan
local ____diff = require("preen.text.diff")
local computeEdits = ____diff.computeEdits
local ____file_2Dedits = require("preen.text.file-edits")
local applyFileEdits = ____file_2Dedits.applyFileEdits
local asFile = ____file_2Dedits.asFile
local inFileOrder = ____file_2Dedits.inFileOrder
local isBefore = ____file_2Dedits.isBefore
local ____diagnostics = require("preen.lint.diagnostics")
local spanOf = ____diagnostics.spanOf
local ____place_2Dedit = require("preen.lint.place-edit")
local placeEdit = ____place_2Dedit.placeEdit
local ____publish = require("preen.lint.publish")
local publishedIn = ____publish.publishedIn
local function carryEdit(changes, edit)
    local isInsertion = edit.row == edit.endRow and edit.col == edit.endCol
    if isInsertion and carrySpan(
        changes,
        __TS__ObjectAssign({}, edit, {col = edit.col - 1, endCol = edit.col + 1})
    ) == nil then
        return nil
    end
    local span = carrySpan(changes, edit)
    local ____temp_0
    if span == nil then
        ____temp_0 = nil
    else
        ____temp_0 = __TS__ObjectAssign({}, span, {lines = edit.lines})
    end
    return ____temp_0
end
local function placeFix(fix, ____bindingPattern0, changes)
    local text
    local linter
    linter = ____bindingPattern0.linter
    text = ____bindingPattern0.text
    local edits = {}
    for ____, given in ipairs(fix.edits) do
        local linted = placeEdit(text, given)
        local ____temp_1
        if linted == nil then
            ____temp_1 = nil
        else
            ____temp_1 = carryEdit(changes, linted)
        end
        local edit = ____temp_1
        if edit == nil then
            return {}
        end
        edits[#edits + 1] = edit
    end
    return (#edits == 0 or inFileOrder(edits) == nil) and ({}) or ({__TS__ObjectAssign({}, fix, {edits = edits, linter = linter})})
end
local function inTextOrder(items, spanOfItem)
    local keyed = __TS__ArrayMap(
        items,
        function(____, item, order) return {
            item = item,
            order = order,
            span = spanOfItem(item)
        } end
    )
    table.sort(
        keyed,
        function(____bindingPattern0, ____bindingPattern1)
            local order
            local a
            a = ____bindingPattern0.span
            order = ____bindingPattern0.order
            local other
            local b
            b = ____bindingPattern1.span
            other = ____bindingPattern1.order
            if a.row ~= b.row then
                return a.row < b.row
            end
            local ____temp_2
            if a.col == b.col then
                ____temp_2 = order < other
            else
                ____temp_2 = a.col < b.col
            end
            return ____temp_2
        end
    )
    return __TS__ArrayMap(
        keyed,
        function(____, ____bindingPattern0)
            local item
            item = ____bindingPattern0.item
            return item
        end
    )
end
function ____exports.standingIn(reports, lines, rows)
    if rows == nil then
        rows = {0, math.huge}
    end
    local found = {}
    for ____, report in ipairs(reports) do
        local linter = report.linter
        local text = report.text
        local results = report.results
        local changes = sameLines(text.lines, lines) and ({}) or computeEdits(
            asFile(text.lines),
            asFile(lines)
        )
        for ____, ____value in ipairs(results) do
            local diagnostic = ____value.diagnostic
            local finding = ____value.finding
            do
                local span = carrySpan(
                    changes,
                    spanOf(diagnostic)
                )
                if span == nil or span.row > rows[2] or span.endRow < rows[1] then
                    goto __continue15
                end
                local fixes = __TS__ArrayFlatMap(
                    finding and finding.fixes or ({}),
                    function(____, fix) return placeFix(fix, report, changes) end
                )
                found[#found + 1] = {
                    linter = linter,
                    diagnostic = diagnostic,
                    finding = finding,
                    span = span,
                    fixes = fixes
                }
            end
            ::__continue15::
        end
    end
    return inTextOrder(
        found,
        function(____bindingPattern0)
            local span
            span = ____bindingPattern0.span
            return span
        end
    )
end
function ____exports.reportsIn(buf)
    local byName = publishedIn(buf)
    local names = vim.tbl_keys(byName)
    table.sort(names)
    return __TS__ArrayFlatMap(
        names,
        function(____, name) return byName[name] or ({}) end
    )
end
local function reachOf(____bindingPattern0)
    local edits
    edits = ____bindingPattern0.edits
    local reach = {row = math.huge, col = 0, endRow = 0, endCol = 0}
    for ____, ____value in ipairs(edits) do
        local row = ____value.row
        local col = ____value.col
        local endRow = ____value.endRow
        local endCol = ____value.endCol
        if row < reach.row or row == reach.row and col < reach.col then
            local ____temp_5 = {row, col}
            reach.row = ____temp_5[1]
            reach.col = ____temp_5[2]
        end
        if endRow > reach.endRow or endRow == reach.endRow and endCol > reach.endCol then
            local ____temp_6 = {endRow, endCol}
            reach.endRow = ____temp_6[1]
            reach.endCol = ____temp_6[2]
        end
    end
    return reach
end
local function isClearOf(earlier, later)
    local meetBetweenLines = earlier.endRow == later.row and earlier.endCol == 0 and earlier.row < earlier.endRow
    return meetBetweenLines or isBefore(earlier, later)
end
function ____exports.safeFixes(findings)
    local candidates = __TS__ArrayFlatMap(
        findings,
        function(____, ____bindingPattern0)
            local fixes
            fixes = ____bindingPattern0.fixes
            local fix = __TS__ArrayFind(
                fixes,
                function(____, ____bindingPattern0)
                    local safe
                    safe = ____bindingPattern0.safe
                    return safe
                end
            )
            return fix == nil and ({}) or ({{
                fix = fix,
                reach = reachOf(fix)
            }})
        end
    )
    local taken
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            inTextOrder(
                candidates,
                function(____bindingPattern0)
                    local reach
                    reach = ____bindingPattern0.reach
                    return reach
                end
            ),
            function(____, ____bindingPattern0)
                local reach
                reach = ____bindingPattern0.reach
                if taken ~= nil and not isClearOf(taken, reach) then
                    return false
                end
                taken = reach
                return true
            end
        ),
        function(____, ____bindingPattern0)
            local fix
            fix = ____bindingPattern0.fix
            return fix
        end
    )
end
function ____exports.withFixes(lines, fixes)
    local fixed = applyFileEdits(
        lines,
        __TS__ArrayFlatMap(
            fixes,
            function(____, ____bindingPattern0)
                local edits
                edits = ____bindingPattern0.edits
                return edits
            end
        )
    )
    if fixed == nil then
        error("the fixes overlap, so none was applied", 0)
    end
    return fixed
end
return ____exports
