-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____edits = require("preen.lsp.edits")
local fromLspPosition = ____edits.fromLspPosition
local ____range = require("preen.format.range")
local lineRange = ____range.lineRange
local ____context = require("preen.tool.context")
local contextOf = ____context.contextOf
local ____actions = require("preen.server.actions")
local codeActions = ____actions.codeActions
local runAction = ____actions.runAction
local ____formatting = require("preen.server.formatting")
local ENCODING = ____formatting.ENCODING
local formattingEdits = ____formatting.formattingEdits
local ____sources = require("preen.server.sources")
local askSources = ____sources.askSources
local function bufferOf(uri)
    local candidates = {
        vim.api.nvim_get_current_buf(),
        unpack(vim.api.nvim_list_bufs())
    }
    return __TS__ArrayFind(
        candidates,
        function(____, buf) return vim.api.nvim_buf_is_loaded(buf) and vim.uri_from_bufnr(buf) == uri end
    )
end
local function requestOf(params)
    local buf = bufferOf(params.textDocument.uri)
    if buf == nil then
        error(params.textDocument.uri .. " is not open", 0)
    end
    local lines = vim.api.nvim_buf_get_lines(buf, 0, -1, false)
    local function locate(position)
        if position == nil then
            position = params.position or ({line = 0, character = 0})
        end
        local row, col = unpack(
            fromLspPosition(lines, position, ENCODING),
            1,
            2
        )
        return {row + 1, col}
    end
    local ____opt_0 = params.range
    local ____locate_result_4 = locate(____opt_0 and ____opt_0.start)
    local ____opt_2 = params.range
    local range = {
        start = ____locate_result_4,
        ["end"] = locate(____opt_2 and ____opt_2["end"])
    }
    local ____contextOf_result_5 = contextOf(buf)
    local filename = ____contextOf_result_5.filename
    local filetype = ____contextOf_result_5.filetype
    return {
        buf = buf,
        filename = filename,
        filetype = filetype,
        lines = lines,
        row = range.start[1],
        col = range.start[2],
        range = range,
        params = params
    }
end
local function inclusive(____bindingPattern0)
    local ____end
    local start
    start = ____bindingPattern0.start
    ____end = ____bindingPattern0["end"]
    return ____end[2] == 0 and ____end[1] > start[1] and ({
        start = start,
        ["end"] = lineRange(start[1], ____end[1] - 1)["end"]
    }) or ({
        start = start,
        ["end"] = {
            ____end[1],
            math.max(0, ____end[2] - 1)
        }
    })
end
local function hover(params)
    local parts = askSources(
        "hover",
        requestOf(params),
        function(answer)
            local text = type(answer) == "string" and answer or table.concat(answer, "\n")
            return text == "" and ({}) or ({text})
        end
    )
    local ____temp_6
    if #parts == 0 then
        ____temp_6 = nil
    else
        ____temp_6 = {contents = {
            kind = "markdown",
            value = table.concat(parts, "\n\n---\n\n")
        }}
    end
    return ____temp_6
end
local function toCompletionItem(item)
    if type(item) == "string" then
        return {label = item}
    end
    if type(item.label) ~= "string" then
        error("each completion item needs a label", 0)
    end
    return item
end
____exports.HANDLERS = {
    shutdown = function() return nil end,
    ["textDocument/codeAction"] = function(params)
        local ____codeActions_10 = codeActions
        local ____requestOf_result_9 = requestOf(params)
        local ____opt_7 = params.context
        return ____codeActions_10(____requestOf_result_9, ____opt_7 and ____opt_7.only)
    end,
    ["textDocument/hover"] = hover,
    ["textDocument/completion"] = function(params) return {
        isIncomplete = true,
        items = askSources(
            "completion",
            requestOf(params),
            function(items) return __TS__ArrayMap(
                items,
                function(____, item) return toCompletionItem(item) end
            ) end
        )
    } end,
    ["textDocument/formatting"] = function(params) return formattingEdits(
        requestOf(params).buf,
        nil
    ) end,
    ["textDocument/rangeFormatting"] = function(params)
        local ____requestOf_result_11 = requestOf(params)
        local buf = ____requestOf_result_11.buf
        local range = ____requestOf_result_11.range
        return formattingEdits(
            buf,
            inclusive(range)
        )
    end,
    ["workspace/executeCommand"] = function(params)
        runAction(params.arguments or ({}))
    end
}
return ____exports
