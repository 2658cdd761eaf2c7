-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____task = require("preen.process.task")
local defer = ____task.defer
local suspend = ____task.suspend
local ____columns = require("preen.text.columns")
local characterEnd = ____columns.characterEnd
local ____nvim_2Dversions = require("preen.util.nvim-versions")
local lspCancel = ____nvim_2Dversions.lspCancel
local lspRequest = ____nvim_2Dversions.lspRequest
local ____clients = require("preen.lsp.clients")
local FORMATTING = ____clients.FORMATTING
local RANGE_FORMATTING = ____clients.RANGE_FORMATTING
local supports = ____clients.supports
local ____edits = require("preen.lsp.edits")
local hasLoneCr = ____edits.hasLoneCr
local toLspPosition = ____edits.toLspPosition
local ____workspace_2Dedit = require("preen.lsp.workspace-edit")
local applyServerEdits = ____workspace_2Dedit.applyServerEdits
function ____exports.withoutNulls(value)
    local copy = {}
    for key, field in pairs(value) do
        do
            if field == vim.NIL then
                goto __continue3
            end
            copy[key] = type(field) == "table" and key ~= "data" and key ~= "arguments" and ____exports.withoutNulls(field) or field
        end
        ::__continue3::
    end
    return copy
end
function ____exports.request(client, method, params, buf)
    local ____suspend_result_2 = suspend(function(resume)
        local function handler(problem, answer)
            resume({failure = problem and problem.message, result = answer})
        end
        local id = lspRequest(
            client,
            method,
            params,
            handler,
            buf
        )
        if id == nil then
            resume({failure = "the server is not running"})
        end
        local watcher = vim.api.nvim_create_autocmd(
            "LspDetach",
            {
                buffer = buf,
                callback = function(____bindingPattern0)
                    local data
                    data = ____bindingPattern0.data
                    if data.client_id ~= client.id then
                        return
                    end
                    vim.schedule(function()
                        resume({failure = "the server stopped"})
                    end)
                end
            }
        )
        defer(function()
            pcall(vim.api.nvim_del_autocmd, watcher)
        end)
        return function()
            if id ~= nil and client.requests[id] ~= nil then
                lspCancel(client, id)
            end
        end
    end)
    local failure = ____suspend_result_2.failure
    local result = ____suspend_result_2.result
    if failure ~= nil then
        error((client.name .. ": ") .. failure, 0)
    end
    local ____temp_3
    if result == vim.NIL then
        ____temp_3 = nil
    else
        ____temp_3 = result
    end
    return ____temp_3
end
local function toLspRange(____bindingPattern0, lines, client)
    local ____end
    local start
    start = ____bindingPattern0.start
    ____end = ____bindingPattern0["end"]
    local endCol = characterEnd(lines[____end[1]] or "", ____end[2])
    return {
        start = toLspPosition(lines, start[1] - 1, start[2], client.offset_encoding),
        ["end"] = toLspPosition(lines, ____end[1] - 1, endCol, client.offset_encoding)
    }
end
function ____exports.formatsRanges(client, buf)
    return supports(client, RANGE_FORMATTING, buf)
end
function ____exports.formatWithServer(client, ctx, lines, options)
    local ____temp_4
    if hasLoneCr(lines) and supports(client, FORMATTING, ctx.buf) then
        ____temp_4 = nil
    else
        ____temp_4 = ctx.range
    end
    local range = ____temp_4
    local ____temp_6 = {uri = vim.uri_from_bufnr(ctx.buf)}
    local ____TS__ObjectAssign_result_7 = __TS__ObjectAssign({tabSize = ctx.shiftwidth, insertSpaces = ctx.expandtab}, options.formatting_options)
    local ____temp_5
    if range == nil then
        ____temp_5 = nil
    else
        ____temp_5 = toLspRange(range, lines, client)
    end
    local params = {textDocument = ____temp_6, options = ____TS__ObjectAssign_result_7, range = ____temp_5}
    local edits = ____exports.request(client, range == nil and FORMATTING or RANGE_FORMATTING, params, ctx.buf)
    local ____applyServerEdits_11 = applyServerEdits
    local ____array_10 = __TS__SparseArrayNew(client, ctx.buf, lines)
    local ____exports_withoutNulls_9 = ____exports.withoutNulls
    local ____edits_8 = edits
    if ____edits_8 == nil then
        ____edits_8 = {}
    end
    __TS__SparseArrayPush(
        ____array_10,
        ____exports_withoutNulls_9(____edits_8)
    )
    return ____applyServerEdits_11(__TS__SparseArraySpread(____array_10))
end
return ____exports
