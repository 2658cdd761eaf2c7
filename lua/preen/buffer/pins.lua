-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local ____exports = {}
local ____flat_2Dtext = require("preen.text.flat-text")
local countUpTo = ____flat_2Dtext.countUpTo
local lineStart = ____flat_2Dtext.lineStart
local offsetOf = ____flat_2Dtext.offsetOf
local ____follow = require("preen.text.follow")
local breakAbove = ____follow.breakAbove
local ____merge_2Dchanges = require("preen.text.merge-changes")
local mergeChanges = ____merge_2Dchanges.mergeChanges
local ____lists = require("preen.util.lists")
local mergeAscending = ____lists.mergeAscending
local ____extmarks = require("preen.buffer.extmarks")
local pinExtmark = ____extmarks.pinExtmark
local function readListedLines(buf)
    local lines = __TS__ArrayMap(
        vim.fn.getchangelist(buf)[1],
        function(____, ____bindingPattern0)
            local lnum
            lnum = ____bindingPattern0.lnum
            return lnum
        end
    )
    local function addAll(entries)
        for ____, ____value in ipairs(entries) do
            local bufnr = ____value.bufnr
            local lnum = ____value.lnum
            if bufnr == buf then
                lines[#lines + 1] = lnum
            end
        end
    end
    addAll(vim.fn.getqflist())
    for ____, win in ipairs(vim.api.nvim_list_wins()) do
        local tabNumber, winNumber = unpack(
            vim.fn.win_id2tabwin(win),
            1,
            2
        )
        addAll(vim.fn.getjumplist(winNumber, tabNumber)[1] or ({}))
        addAll(vim.fn.getloclist(win))
        addAll(__TS__ArrayMap(
            vim.fn.gettagstack(win).items,
            function(____, ____bindingPattern0)
                local from
                from = ____bindingPattern0.from
                return {bufnr = from[1], lnum = from[2]}
            end
        ))
    end
    return lines
end
function ____exports.collectPins(buf, text, places)
    local offsets = {}
    local function pinLine(line)
        if line >= 1 then
            __TS__ArrayPush(
                offsets,
                lineStart(text, line - 1) - 1,
                offsetOf(text, line - 1, math.huge)
            )
        end
    end
    local listedLines = readListedLines(buf)
    for ____, line in ipairs(listedLines) do
        pinLine(line)
    end
    for ____, ____value in ipairs(places.marks) do
        local pos = ____value.pos
        pinLine(pos[2])
    end
    for ____, ____value in ipairs(places.views) do
        local saved = ____value.saved
        local previousContext = ____value.previousContext
        local selectionStart = ____value.selectionStart
        for ____, line in ipairs({saved.lnum, saved.topline, previousContext[2], selectionStart and selectionStart[2] or 0}) do
            pinLine(line)
        end
    end
    for ____, ____value in ipairs(places.folds) do
        local list = ____value.list
        for ____, ____value in ipairs(list) do
            local first = ____value.first
            local last = ____value.last
            pinLine(first)
            pinLine(last)
        end
    end
    local ofExtmarks = {}
    for ____, extmark in ipairs(places.extmarks) do
        pinExtmark(ofExtmarks, text, extmark)
    end
    return {
        offsets = mergeAscending(offsets, ofExtmarks),
        listedLines = listedLines
    }
end
function ____exports.hasPin(____bindingPattern0, start, ____end)
    local offsets
    offsets = ____bindingPattern0.offsets
    return (offsets[countUpTo(offsets, #offsets, start - 1) + 1] or ____end) < ____end
end
function ____exports.mergeBetweenPins(changes, ____bindingPattern0)
    local listedLines
    local offsets
    offsets = ____bindingPattern0.offsets
    listedLines = ____bindingPattern0.listedLines
    local breaks = __TS__ArrayMap(
        listedLines,
        function(____, line) return breakAbove(changes, line - 1) end
    )
    return mergeChanges(
        changes,
        mergeAscending(breaks, offsets)
    )
end
return ____exports
