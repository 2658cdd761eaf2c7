-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____task = require("preen.process.task")
local defer = ____task.defer
local suspend = ____task.suspend
local ____columns = require("preen.text.columns")
local characterEnd = ____columns.characterEnd
local ____buffer_2Doptions = require("preen.util.buffer-options")
local bufferOptions = ____buffer_2Doptions.bufferOptions
local ____nvim_2Dversions = require("preen.util.nvim-versions")
local lspCancel = ____nvim_2Dversions.lspCancel
local lspRequest = ____nvim_2Dversions.lspRequest
local ____paths = require("preen.util.paths")
local pathOfName = ____paths.pathOfName
local samePath = ____paths.samePath
local ____clients = require("preen.lsp.clients")
local CODE_ACTION = ____clients.CODE_ACTION
local FORMATTING = ____clients.FORMATTING
local RANGE_FORMATTING = ____clients.RANGE_FORMATTING
local supports = ____clients.supports
local ____edits = require("preen.lsp.edits")
local applyLspEdits = ____edits.applyLspEdits
local toLspPosition = ____edits.toLspPosition
local function request(client, method, params, buf)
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
    local ____temp_5 = {uri = vim.uri_from_bufnr(ctx.buf)}
    local ____TS__ObjectAssign_result_6 = __TS__ObjectAssign({tabSize = ctx.shiftwidth, insertSpaces = ctx.expandtab}, options.formatting_options)
    local ____temp_4
    if ctx.range == nil then
        ____temp_4 = nil
    else
        ____temp_4 = toLspRange(ctx.range, lines, client)
    end
    local params = {textDocument = ____temp_5, options = ____TS__ObjectAssign_result_6, range = ____temp_4}
    local edits = request(client, ctx.range == nil and FORMATTING or RANGE_FORMATTING, params, ctx.buf)
    local ____applyLspEdits_9 = applyLspEdits
    local ____lines_8 = lines
    local ____edits_7 = edits
    if ____edits_7 == nil then
        ____edits_7 = {}
    end
    return ____applyLspEdits_9(
        ____lines_8,
        ____edits_7,
        client.offset_encoding,
        bufferOptions(ctx.buf).endofline
    )
end
local function editsFor(buf, edit)
    local ____opt_10 = edit.documentChanges
    local changes = ____opt_10 and __TS__ArrayMap(
        edit.documentChanges,
        function(____, ____bindingPattern0)
            local edits
            local textDocument
            textDocument = ____bindingPattern0.textDocument
            edits = ____bindingPattern0.edits
            return {uri = textDocument and textDocument.uri, edits = edits}
        end
    ) or ({})
    if edit.documentChanges == nil then
        for uri, edits in pairs(edit.changes or ({})) do
            changes[#changes + 1] = {uri = uri, edits = edits}
        end
    end
    return __TS__ArrayMap(
        changes,
        function(____, ____bindingPattern0)
            local edits
            local uri
            uri = ____bindingPattern0.uri
            edits = ____bindingPattern0.edits
            if uri == nil or not samePath(
                pathOfName(uri),
                vim.api.nvim_buf_get_name(buf)
            ) then
                error("the action also changes other files; run it with vim.lsp.buf.code_action()", 0)
            end
            return edits or ({})
        end
    )
end
local function editsOfCommand(client, command, buf)
    local collected = {}
    local usual = client.handlers["workspace/applyEdit"]
    local function collect(_failure, ____bindingPattern0)
        local edit
        edit = ____bindingPattern0.edit
        collected[#collected + 1] = edit
        return {applied = true}
    end
    client.handlers["workspace/applyEdit"] = collect
    defer(function()
        if client.handlers["workspace/applyEdit"] == collect then
            client.handlers["workspace/applyEdit"] = usual
        end
    end)
    request(client, "workspace/executeCommand", {command = command.command, arguments = command.arguments}, buf)
    return collected
end
function ____exports.applySourceAction(client, kind, ____bindingPattern0, lines)
    local buf
    buf = ____bindingPattern0.buf
    local whole = {start = {1, 0}, ["end"] = {#lines, #(lines[#lines] or "")}}
    local params = {
        textDocument = {uri = vim.uri_from_bufnr(buf)},
        range = toLspRange(whole, lines, client),
        context = {only = {kind}, diagnostics = {}, triggerKind = 1}
    }
    local ____request_result_14 = request(client, CODE_ACTION, params, buf)
    if ____request_result_14 == nil then
        ____request_result_14 = {}
    end
    local offered = ____request_result_14
    local action = __TS__ArrayFind(
        offered,
        function(____, candidate) return candidate.disabled == nil and vim.startswith((candidate.kind or "") .. ".", kind .. ".") end
    )
    if action == nil then
        return lines
    end
    if action.edit == nil and action.command == nil then
        local ____request_result_15 = request(client, "codeAction/resolve", action, buf)
        if ____request_result_15 == nil then
            ____request_result_15 = action
        end
        action = ____request_result_15
    end
    local ____action_16 = action
    local edit = ____action_16.edit
    local command = ____action_16.command
    local workspaceEdits = edit ~= nil and ({edit}) or (type(command) == "table" and editsOfCommand(client, command, buf) or ({}))
    local result = lines
    for ____, edits in ipairs(__TS__ArrayFlatMap(
        workspaceEdits,
        function(____, each) return editsFor(buf, each) end
    )) do
        result = applyLspEdits(
            result,
            edits,
            client.offset_encoding,
            bufferOptions(buf).endofline
        )
    end
    return result
end
return ____exports
