-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____changes_2Dto_2Dedits = require("preen.text.changes-to-edits")
local toEdits = ____changes_2Dto_2Dedits.toEdits
local ____diff = require("preen.text.diff")
local atLeastOneLine = ____diff.atLeastOneLine
local changedLines = ____diff.changedLines
local findChanges = ____diff.findChanges
local ____flat_2Dtext = require("preen.text.flat-text")
local flatten = ____flat_2Dtext.flatten
local ____buffer_2Doptions = require("preen.util.buffer-options")
local bufferOptions = ____buffer_2Doptions.bufferOptions
local ____nvim_2Dversions = require("preen.util.nvim-versions")
local asOneLspChange = ____nvim_2Dversions.asOneLspChange
local ____extmarks = require("preen.buffer.extmarks")
local readExtmarks = ____extmarks.readExtmarks
local readExtmarksAt = ____extmarks.readExtmarksAt
local restoreExtmarks = ____extmarks.restoreExtmarks
local ____folds = require("preen.buffer.folds")
local restoreFolds = ____folds.restoreFolds
local takeFolds = ____folds.takeFolds
local ____marks = require("preen.buffer.marks")
local readMarks = ____marks.readMarks
local restoreMarks = ____marks.restoreMarks
local ____pins = require("preen.buffer.pins")
local collectPins = ____pins.collectPins
local hasPin = ____pins.hasPin
local mergeBetweenPins = ____pins.mergeBetweenPins
local ____snapshot = require("preen.buffer.snapshot")
local bufferNumber = ____snapshot.bufferNumber
local ____views = require("preen.buffer.views")
local readView = ____views.readView
local restoreView = ____views.restoreView
local ____write_2Dedits = require("preen.buffer.write-edits")
local hasLongLine = ____write_2Dedits.hasLongLine
local writeEdits = ____write_2Dedits.writeEdits
local MOST_SEPARATE_CHANGES = 200
local END_UNDO_STEP = "noautocmd let &l:undolevels = &l:undolevels"
local function readPlaces(buf, within)
    local windows = vim.fn.win_findbuf(buf)
    local views = __TS__ArrayMap(
        windows,
        function(____, win) return readView(win) end
    )
    local marks = readMarks(buf)
    local folds = {}
    for ____, win in ipairs(windows) do
        local taken = takeFolds(win, within)
        if taken ~= nil then
            folds[#folds + 1] = taken
        end
    end
    return {views = views, marks = marks, folds = folds, extmarks = {}}
end
local function restorePlaces(buf, places, changes, within)
    restoreExtmarks(buf, places.extmarks, changes)
    restoreMarks(buf, places.marks, changes)
    for ____, folds in ipairs(places.folds) do
        restoreFolds(folds, changes, within)
    end
    for ____, view in ipairs(places.views) do
        restoreView(view, changes)
    end
end
local function planEdits(buf, before, after, within, places)
    local oldText = flatten(before)
    local knownPins
    local function pins()
        if knownPins ~= nil then
            return knownPins
        end
        places.extmarks = readExtmarks(
            buf,
            math.max(within.oldRow - 1, 0),
            within.oldRow + within.oldCount
        )
        knownPins = collectPins(buf, oldText, places)
        return knownPins
    end
    local stretches = 0
    local function needsTokens(start, ____end)
        stretches = stretches + 1
        return stretches <= MOST_SEPARATE_CHANGES or hasPin(
            pins(),
            start,
            ____end
        )
    end
    local changes = findChanges(
        oldText,
        flatten(after),
        within,
        needsTokens
    )
    local hasLongLines = hasLongLine(before, within.oldRow, within.oldCount) or hasLongLine(after, within.newRow, within.newCount)
    if knownPins ~= nil or changes.count > MOST_SEPARATE_CHANGES or hasLongLines then
        local merged = toEdits(mergeBetweenPins(
            changes,
            pins()
        ))
        return {changes = changes, edits = merged, hasLongLines = hasLongLines, hasExtmarks = #places.extmarks > 0}
    end
    local edits = toEdits(changes)
    places.extmarks = readExtmarksAt(buf, edits)
    return {changes = changes, edits = edits, hasLongLines = hasLongLines, hasExtmarks = #places.extmarks > 0}
end
local function write(buf, plan, within)
    local ____plan_0 = plan
    local changes = ____plan_0.changes
    local edits = ____plan_0.edits
    local function writeAll()
        writeEdits(buf, changes.before.lines, edits, plan)
    end
    if changes.after.text == "\n" then
        vim.api.nvim_buf_set_lines(
            buf,
            0,
            -1,
            true,
            {}
        )
    elseif #edits <= MOST_SEPARATE_CHANGES then
        writeAll()
    else
        asOneLspChange(buf, within.oldRow, within.oldRow + within.oldCount, writeAll)
    end
end
local function tryUndoCommand(buf, command)
    vim.api.nvim_buf_call(
        buf,
        function()
            pcall(vim.api.nvim_command, command)
        end
    )
end
function ____exports.replaceLines(buf, before, after, options)
    local oldLines = atLeastOneLine(before)
    local newLines = atLeastOneLine(after)
    local within = changedLines(oldLines, newLines)
    if within == nil then
        return false
    end
    local target = bufferNumber(buf)
    if not bufferOptions(target).modifiable then
        error("the buffer is not modifiable; allow it with :setlocal modifiable", 0)
    end
    local places = readPlaces(target, within)
    local plan = planEdits(
        target,
        oldLines,
        newLines,
        within,
        places
    )
    tryUndoCommand(target, options.undojoin == true and "undojoin" or END_UNDO_STEP)
    write(target, plan, within)
    tryUndoCommand(target, END_UNDO_STEP)
    restorePlaces(target, places, plan.changes, within)
    return true
end
return ____exports
