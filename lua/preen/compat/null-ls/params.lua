-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____typed_2Dword = require("preen.catalog.shared.typed-word")
local typedWord = ____typed_2Dword.typedWord
local ____clients = require("preen.lsp.clients")
local isOwnServer = ____clients.isOwnServer
local ____columns = require("preen.text.columns")
local columnCount = ____columns.columnCount
local ____file_2Dedits = require("preen.text.file-edits")
local asFile = ____file_2Dedits.asFile
local ____context = require("preen.tool.context")
local documentOf = ____context.documentOf
local ____methods = require("preen.compat.null-ls.methods")
local METHODS = ____methods.METHODS
local ____root = require("preen.compat.null-ls.root")
local rootOf = ____root.rootOf
local LSP_METHODS = {
    [METHODS.FORMATTING] = "formatting",
    [METHODS.RANGE_FORMATTING] = "rangeFormatting",
    [METHODS.DIAGNOSTICS] = "didChange",
    [METHODS.DIAGNOSTICS_ON_OPEN] = "didOpen",
    [METHODS.DIAGNOSTICS_ON_SAVE] = "didSave",
    [METHODS.CODE_ACTION] = "codeAction",
    [METHODS.HOVER] = "hover",
    [METHODS.COMPLETION] = "completion"
}
local function toRange(____bindingPattern0, lines, pastEnd)
    local ____end
    local start
    start = ____bindingPattern0.start
    ____end = ____bindingPattern0["end"]
    local function column(row, col)
        return columnCount(lines[row] or "", col, "codepoint") + 1
    end
    local endCol = math.min(
        column(____end[1], ____end[2]) + pastEnd,
        column(____end[1], #(lines[____end[1]] or ""))
    )
    return {
        row = start[1],
        col = column(start[1], start[2]),
        end_row = ____end[1],
        end_col = endCol
    }
end
function ____exports.paramsFor(source, given, ctx, text)
    if text == nil then
        text = ctx.lines
    end
    local ____ctx_0 = ctx
    local buf = ____ctx_0.buf
    local filename = ____ctx_0.filename
    local filetype = ____ctx_0.filetype
    local range = ____ctx_0.range
    local lines = text or vim.api.nvim_buf_get_lines(buf, 0, -1, false)
    local formats = given == METHODS.FORMATTING or given == METHODS.RANGE_FORMATTING
    local method = not formats and given or (range == nil and METHODS.FORMATTING or METHODS.RANGE_FORMATTING)
    local row, col = unpack(
        buf == vim.api.nvim_get_current_buf() and vim.api.nvim_win_get_cursor(0) or ({1, 0}),
        1,
        2
    )
    local ____buf_4 = buf
    local ____filename_5 = filename
    local ____asFile_result_6 = asFile(lines)
    local ____filetype_7 = filetype
    local ____filetype_8 = filetype
    local ____rootOf_result_9 = rootOf(documentOf(ctx).name)
    local ____method_10 = method
    local ____temp_11 = "textDocument/" .. (LSP_METHODS[method] or "")
    local ____temp_12 = {textDocument = {uri = vim.uri_from_fname(documentOf(ctx).name)}}
    local ____opt_1 = __TS__ArrayFind(
        vim.lsp.get_clients({bufnr = buf}),
        function(____, client) return isOwnServer(client) end
    )
    local ____temp_13 = ____opt_1 and ____opt_1.id
    local ____temp_14 = formats and ({tabSize = ctx.shiftwidth, insertSpaces = ctx.expandtab}) or nil
    local ____row_15 = row
    local ____col_16 = col
    local ____temp_3
    if range == nil then
        ____temp_3 = nil
    else
        ____temp_3 = toRange(range, lines, 1)
    end
    return {
        bufnr = ____buf_4,
        bufname = ____filename_5,
        content = ____asFile_result_6,
        filetype = ____filetype_7,
        ft = ____filetype_8,
        root = ____rootOf_result_9,
        method = ____method_10,
        lsp_method = ____temp_11,
        lsp_params = ____temp_12,
        client_id = ____temp_13,
        options = ____temp_14,
        row = ____row_15,
        col = ____col_16,
        range = ____temp_3,
        get_source = function() return source end,
        get_config = function() return source.config or ({}) end
    }
end
function ____exports.requestParams(request)
    local ____request_17 = request
    local row = ____request_17.row
    local col = ____request_17.col
    local range = ____request_17.range
    local lines = ____request_17.lines
    local params = ____request_17.params
    return {
        row = row,
        col = col,
        range = toRange(range, lines, 0),
        lsp_params = params,
        word_to_complete = typedWord(request)
    }
end
function ____exports.evaluate(field, params)
    local ____vim_is_callable_result_18
    if vim.is_callable(field) then
        ____vim_is_callable_result_18 = field(params())
    else
        ____vim_is_callable_result_18 = field
    end
    local value = ____vim_is_callable_result_18
    local ____temp_19
    if value == false then
        ____temp_19 = nil
    else
        ____temp_19 = value
    end
    return ____temp_19
end
return ____exports
