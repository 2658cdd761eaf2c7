-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____state = require("preen.config.state")
local settings = ____state.settings
local ____buffer_2Doptions = require("preen.util.buffer-options")
local bufferOptions = ____buffer_2Doptions.bufferOptions
local ____supply = require("preen.compat.supply")
local supply = ____supply.supply
local ____config = require("preen.compat.guard.config")
local config = ____config.config
local ____lists = require("preen.compat.guard.lists")
local entriesOf = ____lists.entriesOf
local SAVES = vim.api.nvim_create_augroup("Guard", {})
local function tools()
    return require("preen.compat.guard.tools")
end
local function isAutomatic(kind, buf)
    local ____config_result_0 = config()
    local formats = ____config_result_0.fmt_on_save
    local lints = ____config_result_0.auto_lint
    local ____temp_3
    if buf == nil then
        ____temp_3 = nil
    else
        local ____opt_1 = vim.b[buf]
        ____temp_3 = ____opt_1 and ____opt_1["preen_guard_" .. kind]
    end
    local switched = ____temp_3
    local ____switched_5 = switched
    if ____switched_5 == nil then
        local ____temp_4
        if kind == "formatter" then
            ____temp_4 = formats
        else
            ____temp_4 = lints
        end
        ____switched_5 = ____temp_4
    end
    return ____switched_5 == true
end
local function labelOf(____bindingPattern0)
    local tool
    tool = ____bindingPattern0.tool
    if type(tool) == "string" then
        return tool
    end
    return type(tool) == "table" and type(tool.cmd) == "string" and vim.fs.basename(tool.cmd) or "fn"
end
local ADAPTER = {tools = function(kind, ____bindingPattern0)
    local buffer
    local buf
    local filetype
    filetype = ____bindingPattern0.filetype
    buf = ____bindingPattern0.buf
    buffer = ____bindingPattern0.buffer
    return __TS__ArrayMap(
        entriesOf(kind, filetype),
        function(____, entry) return {
            label = labelOf(entry),
            define = function() return tools().define(
                kind,
                entry,
                buffer,
                isAutomatic(kind, buf)
            ) end
        } end
    )
end}
local function watchSaves(buf)
    vim.api.nvim_clear_autocmds({group = SAVES, buffer = buf})
    local ____bufferOptions_result_6 = bufferOptions(buf)
    local buftype = ____bufferOptions_result_6.buftype
    local filetype = ____bufferOptions_result_6.filetype
    if buftype ~= "" or #entriesOf("formatter", filetype) == 0 or not isAutomatic("formatter", buf) then
        return
    end
    vim.api.nvim_create_autocmd(
        "BufWritePost",
        {
            group = SAVES,
            buffer = buf,
            nested = true,
            callback = function(____bindingPattern0)
                local match
                match = ____bindingPattern0.match
                require("preen.compat.guard.format").formatAfterWrite(buf, match)
            end
        }
    )
end
function ____exports.setAutomatic(kind, buf, on)
    (vim.b[buf] or ({}))["preen_guard_" .. kind] = on
    watchSaves(buf)
end
local function applyInterval()
    settings.lint_debounce_ms = config().lint_interval or settings.lint_debounce_ms
end
function ____exports.activate()
    local group = vim.api.nvim_create_augroup("preen.guard", {})
    vim.api.nvim_create_autocmd(
        {"FileType", "BufWritePre"},
        {
            group = group,
            callback = function(____bindingPattern0)
                local buf
                buf = ____bindingPattern0.buf
                applyInterval()
                watchSaves(buf)
            end
        }
    )
    vim.api.nvim_create_autocmd(
        {"QuitPre", "VimLeavePre"},
        {
            group = group,
            nested = true,
            callback = function()
                require("preen.save.write-back").finishBeforeQuit()
            end
        }
    )
    applyInterval()
    for ____, buf in ipairs(vim.api.nvim_list_bufs()) do
        if vim.api.nvim_buf_is_loaded(buf) then
            watchSaves(buf)
        end
    end
    supply("guard", ADAPTER, false)
end
return ____exports
