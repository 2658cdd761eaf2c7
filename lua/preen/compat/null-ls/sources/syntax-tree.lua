-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySort = ____lualib.__TS__ArraySort
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____load = require("preen.util.load")
local load = ____load.load
____exports.nodeActions = {code_actions = function(____bindingPattern0)
    local buf
    buf = ____bindingPattern0.buf
    local ____temp_0
    if buf == vim.api.nvim_get_current_buf() then
        ____temp_0 = load("ts-node-action").available_actions()
    else
        ____temp_0 = {}
    end
    return ____temp_0
end}
local REFACTORS = {
    extract_func = "Extract Function",
    extract_func_to_file = "Extract Function To File",
    extract_var = "Extract Variable",
    inline_func = "Inline Function",
    inline_var = "Inline Variable"
}
local function refactorsByTitle()
    local plugin = load("refactoring")
    local found = {}
    for name, title in pairs(REFACTORS) do
        found[title] = plugin[name]
    end
    local ____opt_3 = plugin.get_refactors
    for ____, title in ipairs(____opt_3 and ____opt_3() or ({})) do
        found[title] = function()
            local ____opt_1 = plugin.refactor
            return ____opt_1 and ____opt_1(title)
        end
    end
    return found
end
local function operate(refactor)
    if vim.fn.mode() ~= "n" then
        vim.cmd("normal! ")
    end
    local keys, row = refactor and refactor(), vim.fn.getpos(".")[2]
    if keys ~= "g@" then
        if keys ~= nil then
            vim.cmd("normal! " .. keys)
        end
        return
    end
    local wasSelected = vim.fn.getpos("'<")[2] <= row and row <= vim.fn.getpos("'>")[2]
    vim.cmd(wasSelected and "normal! gvg@" or "normal! g@iw")
end
____exports.refactoring = {code_actions = function()
    local refactors = refactorsByTitle()
    return __TS__ArrayMap(
        __TS__ArraySort(vim.tbl_keys(refactors)),
        function(____, title) return {
            title = title,
            action = function()
                operate(refactors[title])
            end
        } end
    )
end}
return ____exports
