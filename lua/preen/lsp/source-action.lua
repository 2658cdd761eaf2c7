-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ObjectEntries = ____lualib.__TS__ObjectEntries
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____task = require("preen.process.task")
local defer = ____task.defer
local sleep = ____task.sleep
local ____clients = require("preen.lsp.clients")
local CODE_ACTION = ____clients.CODE_ACTION
local supports = ____clients.supports
local ____edits = require("preen.lsp.edits")
local wholeRange = ____edits.wholeRange
local ____requests = require("preen.lsp.requests")
local request = ____requests.request
local withoutNulls = ____requests.withoutNulls
local ____workspace_2Dedit = require("preen.lsp.workspace-edit")
local applyWorkspaceEdit = ____workspace_2Dedit.applyWorkspaceEdit
local RESOLVE = "codeAction/resolve"
local APPLY_EDIT = "workspace/applyEdit"
local POLL_MS = 10
local function choose(offered, kind)
    local ____offered_0 = offered
    if ____offered_0 == nil then
        ____offered_0 = {}
    end
    local fitting = __TS__ArrayFilter(
        ____offered_0,
        function(____, given)
            local action = withoutNulls(given)
            return action.disabled == nil and vim.startswith((action.kind or "") .. ".", kind .. ".")
        end
    )
    return __TS__ArrayFind(
        fitting,
        function(____, ____bindingPattern0)
            local isPreferred
            isPreferred = ____bindingPattern0.isPreferred
            return isPreferred == true
        end
    ) or fitting[1]
end
local function resolved(client, buf, given)
    local action = withoutNulls(given)
    local declared = client.server_capabilities.codeActionProvider
    local ____temp_1
    if type(declared) == "table" then
        ____temp_1 = declared.resolveProvider == true
    else
        ____temp_1 = declared ~= true and supports(client, RESOLVE, buf)
    end
    local resolves = ____temp_1
    if not resolves or action.edit ~= nil and action.command ~= nil then
        return action
    end
    local ok, answer = pcall(
        request,
        client,
        RESOLVE,
        given,
        buf
    )
    if ok then
        local ____withoutNulls_3 = withoutNulls
        local ____answer_2 = answer
        if ____answer_2 == nil then
            ____answer_2 = {}
        end
        return __TS__ObjectAssign(
            {},
            action,
            ____withoutNulls_3(____answer_2)
        )
    end
    if (action.edit or action.command) == nil then
        error(answer, 0)
    end
    return action
end
local function runOnServer(client, ____bindingPattern0, stage)
    local values
    local command
    command = ____bindingPattern0.command
    values = ____bindingPattern0.arguments
    local ____stage_4 = stage
    local buf = ____stage_4.buf
    local lines = stage.lines()
    local refusal
    local usual = client.handlers[APPLY_EDIT]
    local function collect(_failure, ____bindingPattern0)
        local edit
        edit = ____bindingPattern0.edit
        local ok, result = pcall(
            applyWorkspaceEdit,
            client,
            buf,
            lines,
            withoutNulls(edit)
        )
        if ok then
            lines = result
        else
            if refusal == nil then
                refusal = result
            end
        end
        return ok and ({applied = true}) or ({applied = false, failureReason = result})
    end
    local function restore()
        if client.handlers[APPLY_EDIT] == collect then
            client.handlers[APPLY_EDIT] = usual
        end
    end
    client.handlers[APPLY_EDIT] = collect
    defer(restore)
    local ok, failure = pcall(
        request,
        client,
        "workspace/executeCommand",
        {command = command, arguments = values},
        buf
    )
    restore()
    if refusal ~= nil then
        error(refusal, 0)
    end
    if not ok then
        error(failure, 0)
    end
    stage.take(lines)
end
local function runInEditor(client, run, command, stage)
    local earlier = __TS__ObjectAssign({}, client.requests)
    local function isWaiting()
        return __TS__ArraySome(
            __TS__ObjectEntries(client.requests),
            function(____, ____bindingPattern0)
                local each
                local id
                id = ____bindingPattern0[1]
                each = ____bindingPattern0[2]
                return earlier[tonumber(id) or 0] == nil and (each and each.type) == "pending"
            end
        )
    end
    local ok, failure = pcall(run, command, {bufnr = stage.buf, client_id = client.id, method = CODE_ACTION})
    while ok and isWaiting() and not client.rpc.is_closing() do
        sleep(POLL_MS)
    end
    stage.adopt()
    if not ok then
        error((("the command " .. command.command) .. " failed: ") .. failure, 0)
    end
end
function ____exports.applySourceAction(client, kind, stage, dryRun)
    local ____stage_7 = stage
    local buf = ____stage_7.buf
    local params = {
        textDocument = {uri = vim.uri_from_bufnr(buf)},
        range = wholeRange(
            stage.lines(),
            client.offset_encoding
        ),
        context = {only = {kind}, diagnostics = {}, triggerKind = 1}
    }
    local chosen = choose(
        request(client, CODE_ACTION, params, buf),
        kind
    )
    if chosen == nil then
        return
    end
    local action = resolved(client, buf, chosen)
    stage.take(applyWorkspaceEdit(
        client,
        buf,
        stage.lines(),
        action.edit or ({})
    ))
    local command = type(action.command) == "string" and action or action.command
    if command == nil or not stage.show() then
        return
    end
    local own = client.commands[command.command] or vim.lsp.commands[command.command]
    if own == nil then
        runOnServer(client, command, stage)
    elseif not dryRun then
        runInEditor(client, own, command, stage)
    end
end
return ____exports
