-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____load = require("preen.util.load")
local load = ____load.load
local loadedModules = ____load.loadedModules
local versioned = vim
function ____exports.diffIndices(before, after, options)
    if options == nil then
        options = {}
    end
    local diff = versioned.text.diff or versioned.diff
    return diff(
        before,
        after,
        __TS__ObjectAssign({}, options, {result_type = "indices"})
    )
end
function ____exports.unifiedDiff(before, after)
    local diff = versioned.text.diff or versioned.diff
    return diff(before, after, {ctxlen = 3})
end
local function isPipe(value)
    return type(value) == "userdata" and vim.startswith(
        tostring(value),
        "uv_pipe_t"
    )
end
function ____exports.takeOutputPipes(process)
    local state = process._state
    if type(state) ~= "table" or not isPipe(state.stdout) or not isPipe(state.stderr) then
        return {}
    end
    local pipes = {state.stdout, state.stderr}
    state.stdout = nil
    state.stderr = nil
    return pipes
end
function ____exports.closeFinishedPipe(pipe)
    vim.schedule(function()
        if pipe ~= nil and not pipe:is_closing() then
            pipe:close()
        end
    end)
end
function ____exports.wholeEnvironment(env)
    if vim.fn.has("nvim-0.11.4") == 1 then
        return env
    end
    local both = __TS__ObjectAssign({}, env)
    local count = 0
    for name, value in pairs(env) do
        count = count + 1
        both[count] = (name .. "=") .. tostring(value)
    end
    return both
end
function ____exports.hasBuiltinNotify()
    local source = type(vim.notify) == "function" and debug.getinfo(vim.notify).source or nil
    return source == "?" or source == "=?" or (string.find(source or "", "vim/_[%a/]*editor")) ~= nil
end
function ____exports.applyEditorConfig(buf)
    if vim.g.editorconfig == false then
        return
    end
    local done = pcall(function()
        load("editorconfig").config(buf)
    end)
    if done then
        return
    end
    local ____vim_o_0 = vim.o
    local eventignore = ____vim_o_0.eventignore
    vim.o.eventignore = ""
    for ____, ____value in ipairs(vim.api.nvim_get_autocmds({event = "BufRead"})) do
        local group = ____value.group_name
        if group == nil then
            group = ""
        end
        local event = {group = group, buffer = buf, modeline = false}
        if vim.endswith(group, "editorconfig") then
            pcall(vim.api.nvim_exec_autocmds, "BufRead", event)
        end
    end
    vim.o.eventignore = eventignore
end
function ____exports.lspRequest(client, method, params, handler, buf)
    local sent, id = unpack(
        vim.fn.has("nvim-0.11") == 1 and ({client.request(
            client,
            method,
            params,
            handler,
            buf
        )}) or ({client.request(method, params, handler, buf)}),
        1,
        2
    )
    local ____sent_1
    if sent then
        ____sent_1 = id
    else
        ____sent_1 = nil
    end
    return ____sent_1
end
function ____exports.lspCancel(client, id)
    local cancel = client.cancel_request
    if vim.fn.has("nvim-0.11") == 1 then
        cancel(client, id)
    else
        cancel(id)
    end
end
local function knownChangeTracking()
    local tracking = loadedModules["vim.lsp._changetracking"]
    if type(tracking) ~= "table" or type(tracking.send_changes) ~= "function" then
        return nil
    end
    local ____debug_getinfo_result_2 = debug.getinfo(tracking.send_changes, "u")
    local nparams = ____debug_getinfo_result_2.nparams
    return nparams == 4 and vim.fn.has("nvim-0.13") == 0 and tracking or nil
end
function ____exports.asOneLspChange(buf, firstRow, endRow, edit)
    local tracking = knownChangeTracking()
    if tracking == nil then
        edit()
        return
    end
    local send = tracking.send_changes
    local oldCount = vim.api.nvim_buf_line_count(buf)
    local isDue = false
    tracking.send_changes = function(changed, first, oldEnd, newEnd)
        if changed == buf then
            isDue = true
        else
            send(changed, first, oldEnd, newEnd)
        end
    end
    local ok, failure = pcall(edit)
    tracking.send_changes = send
    if isDue then
        send(
            buf,
            firstRow,
            endRow,
            endRow + vim.api.nvim_buf_line_count(buf) - oldCount
        )
    end
    if not ok then
        error(failure, 0)
    end
end
return ____exports
