-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local SAVING_EVENTS = {
    "TextChanged",
    "Leave",
    "Cursor",
    "FocusLost",
    "ModeChanged",
    "BufModifiedSet",
    "SafeState"
}
local function isFromLuaCallback()
    local api = vim.api
    local commands = {api.nvim_cmd, api.nvim_command, api.nvim_exec2, api.nvim_exec}
    local isCallback = false
    do
        local level = 1
        while true do
            local frame = debug.getinfo(level, "Sf")
            if frame == nil or isCallback and frame.func == vim.wait then
                return isCallback
            end
            if __TS__ArrayIncludes(commands, frame.func) then
                isCallback = true
            elseif frame.what == "main" then
                isCallback = false
            end
            level = level + 1
        end
    end
end
function ____exports.isAutoSavingUndoneText(buf)
    local hasStack, stack = pcall(vim.fn.expand, "<stack>")
    local ____hasStack_0
    if hasStack then
        ____hasStack_0 = (string.match(stack, "^(.-)BufWrite"))
    else
        ____hasStack_0 = nil
    end
    local outer = ____hasStack_0
    if outer == nil then
        return false
    end
    local ____vim_fn_undotree_result_1 = vim.fn.undotree(buf)
    local current = ____vim_fn_undotree_result_1.seq_cur
    local latest = ____vim_fn_undotree_result_1.seq_last
    if current == latest then
        return false
    end
    return __TS__ArraySome(
        SAVING_EVENTS,
        function(____, event) return contains(outer, event) end
    ) or vim.fn.state("c") ~= "" or isFromLuaCallback()
end
return ____exports
