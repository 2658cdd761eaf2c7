-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____snapshot = require("preen.buffer.snapshot")
local takeSnapshot = ____snapshot.takeSnapshot
local ____fixes = require("preen.fix.fixes")
local reportsIn = ____fixes.reportsIn
local standingIn = ____fixes.standingIn
local ____publish = require("preen.lint.publish")
local publishedIn = ____publish.publishedIn
local ____remedies = require("preen.fix.remedies")
local fixBuffer = ____remedies.fixBuffer
local remediesFor = ____remedies.remediesFor
local ____run = require("preen.lint.run")
local lintBuffer = ____run.lintBuffer
local ____task = require("preen.process.task")
local block = ____task.block
local ____notices = require("preen.report.notices")
local notify = ____notices.notify
local ____suggest = require("preen.text.suggest")
local didYouMean = ____suggest.didYouMean
local ____select = require("preen.tool.select")
local selectLinters = ____select.selectLinters
local suppliedTools = ____select.suppliedTools
local KINDS = {here = "fix", ["ignore-line"] = "line", ["ignore-file"] = "file"}
____exports.FIX_WORDS = vim.tbl_keys(KINDS)
local function findingsAtCursor(____bindingPattern0)
    local lines
    local buf
    buf = ____bindingPattern0.buf
    lines = ____bindingPattern0.lines
    local line, col = unpack(
        vim.api.nvim_win_get_cursor(0),
        1,
        2
    )
    local row = line - 1
    local findings = standingIn(
        reportsIn(buf),
        lines,
        {row, row}
    )
    local function isUnder(____bindingPattern0)
        local span
        span = ____bindingPattern0.span
        return (span.row < row or span.col <= col) and (span.endRow > row or span.endCol > col)
    end
    local ____array_0 = __TS__SparseArrayNew(unpack(__TS__ArrayFilter(
        findings,
        function(____, finding) return isUnder(finding) end
    )))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(__TS__ArrayFilter(
            findings,
            function(____, finding) return not isUnder(finding) end
        ))
    )
    return {__TS__SparseArraySpread(____array_0)}
end
function ____exports.fix(____bindingPattern0, ____bindingPattern1)
    local extra
    local word
    word = ____bindingPattern0[1]
    extra = ____bindingPattern0[2]
    local line2
    local line1
    local range
    range = ____bindingPattern1.range
    line1 = ____bindingPattern1.line1
    line2 = ____bindingPattern1.line2
    local kind = word == nil and "fix all" or KINDS[word]
    if kind == nil or extra ~= nil then
        error(
            ":Preen fix takes nothing, here, ignore-line or ignore-file" .. didYouMean(word or "", ____exports.FIX_WORDS),
            0
        )
    end
    local buf = vim.api.nvim_get_current_buf()
    local hasLinters = #selectLinters(buf).choices > 0 or #suppliedTools("linter", buf) > 0
    local lintedByName = not hasLinters and not vim.tbl_isempty(publishedIn(buf))
    if not lintedByName then
        for ____, task in ipairs(lintBuffer(nil, {}, true)) do
            block(task)
        end
    end
    local snapshot = takeSnapshot(buf)
    if kind ~= "fix all" then
        local remedy = __TS__ArrayFind(
            remediesFor(
                findingsAtCursor(snapshot),
                snapshot
            ),
            function(____, each) return each.kind == kind end
        )
        if remedy ~= nil then
            remedy.apply()
        end
        notify(2, remedy and remedy.title or "no finding on this line can be " .. (kind == "fix" and "fixed" or "ignored"))
        return
    end
    local ____fixBuffer_6 = fixBuffer
    local ____temp_5
    if range == 0 then
        ____temp_5 = nil
    else
        ____temp_5 = {line1 - 1, line2 - 1}
    end
    local ____fixBuffer_6_result_7 = ____fixBuffer_6(snapshot, ____temp_5)
    local fixedBy = ____fixBuffer_6_result_7.fixedBy
    local problems = ____fixBuffer_6_result_7.problems
    if #fixedBy > 0 then
        notify(
            2,
            "applied the safe fixes of " .. table.concat(fixedBy, " and ")
        )
    elseif #problems == 0 then
        notify(2, "no finding has a safe fix")
    end
end
return ____exports
