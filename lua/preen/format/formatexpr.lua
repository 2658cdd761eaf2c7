-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____apply = require("preen.buffer.apply")
local replaceLines = ____apply.replaceLines
local ____snapshot = require("preen.buffer.snapshot")
local takeSnapshot = ____snapshot.takeSnapshot
local ____restrict = require("preen.text.restrict")
local changedRows = ____restrict.changedRows
local ____range = require("preen.format.range")
local lineRange = ____range.lineRange
local ____run = require("preen.format.run")
local formatBuffer = ____run.formatBuffer
local ____wrap = require("preen.format.wrap")
local paragraphsIn = ____wrap.paragraphsIn
local withWrapped = ____wrap.withWrapped
local HANDLED = 0
local USE_BUILTIN = 1
local function wrapTheRest(buf, original, ____bindingPattern0, undojoin)
    local last
    local first
    first = ____bindingPattern0[1]
    last = ____bindingPattern0[2]
    local ____takeSnapshot_result_0 = takeSnapshot(buf)
    local lines = ____takeSnapshot_result_0.lines
    local function trimmed(each)
        return __TS__ArrayMap(
            each,
            function(____, line) return vim.trim(line) end
        )
    end
    local formatted = changedRows(
        trimmed(original),
        trimmed(lines)
    )
    local paragraphs = __TS__ArrayFilter(
        paragraphsIn(buf, lines, {first, last + #lines - #original}),
        function(____, ____bindingPattern0)
            local rows
            rows = ____bindingPattern0.rows
            return __TS__ArrayEvery(
                formatted,
                function(____, ____bindingPattern0)
                    local to
                    local from
                    from = ____bindingPattern0[1]
                    to = ____bindingPattern0[2]
                    return to < rows[1] or from > rows[2]
                end
            )
        end
    )
    if #paragraphs > 0 then
        replaceLines(
            buf,
            lines,
            withWrapped(buf, lines, paragraphs),
            {undojoin = undojoin}
        )
    end
    return last + 1 + vim.api.nvim_buf_line_count(buf) - #original
end
function ____exports.formatexpr(options)
    if __TS__ArrayIncludes(
        {"i", "R"},
        vim.fn.mode()
    ) or vim.v.count == 0 then
        return USE_BUILTIN
    end
    local first, last = vim.v.lnum, vim.v.lnum + vim.v.count - 1
    local ____takeSnapshot_result_1 = takeSnapshot(vim.api.nvim_get_current_buf())
    local buf = ____takeSnapshot_result_1.buf
    local lines = ____takeSnapshot_result_1.lines
    local request = __TS__ObjectAssign(
        {lsp_format = "fallback"},
        options,
        {
            bufnr = buf,
            range = lineRange(first, last)
        }
    )
    formatBuffer(
        request,
        function(_failure, didEdit, upToDate)
            if upToDate == false or options.dry_run == true then
                return
            end
            local ____end = wrapTheRest(buf, lines, {first - 1, last - 1}, didEdit == true or options.undojoin)
            if options.async ~= true and didEdit ~= true then
                vim.cmd("keepjumps " .. tostring(____end))
            end
        end
    )
    return HANDLED
end
return ____exports
