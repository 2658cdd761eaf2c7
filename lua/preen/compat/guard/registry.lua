-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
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
____exports.byFiletype = {}
local LSP = {tool = "lsp", extra = {}, env = {}}
local SAVES = vim.api.nvim_create_augroup("Guard", {})
local function tools()
    return require("preen.compat.guard.tools")
end
function ____exports.entriesOf(kind, buf)
    local ____opt_0 = ____exports.byFiletype[bufferOptions(buf).filetype]
    local own = ____opt_0 and ____opt_0[kind] or ({})
    if kind == "linter" then
        local ____array_4 = __TS__SparseArrayNew(unpack(own))
        local ____opt_2 = ____exports.byFiletype["*"]
        __TS__SparseArrayPush(
            ____array_4,
            unpack(____opt_2 and ____opt_2.linter or ({}))
        )
        return {__TS__SparseArraySpread(____array_4)}
    end
    return #own == 0 and config().lsp_as_default_formatter and ({LSP}) or own
end
local function isAutomatic(kind, buf)
    local ____config_result_5 = config()
    local formats = ____config_result_5.fmt_on_save
    local lints = ____config_result_5.auto_lint
    local ____opt_6 = vim.b[buf]
    local ____temp_9 = ____opt_6 and ____opt_6["preen_guard_" .. kind]
    if ____temp_9 == nil then
        local ____temp_8
        if kind == "formatter" then
            ____temp_8 = formats
        else
            ____temp_8 = lints
        end
        ____temp_9 = ____temp_8
    end
    return ____temp_9 == true
end
local function labelOf(____bindingPattern0)
    local tool
    tool = ____bindingPattern0.tool
    if type(tool) == "string" then
        return tool
    end
    return type(tool) == "table" and type(tool.cmd) == "string" and vim.fs.basename(tool.cmd) or "fn"
end
local SUPPLIER = {tools = function(kind, buf) return __TS__ArrayMap(
    ____exports.entriesOf(kind, buf),
    function(____, entry) return {
        label = labelOf(entry),
        define = function() return tools().define(
            kind,
            entry,
            buf,
            isAutomatic(kind, buf)
        ) end
    } end
) end}
local function watchSaves(buf)
    vim.api.nvim_clear_autocmds({group = SAVES, buffer = buf})
    if bufferOptions(buf).buftype ~= "" or #____exports.entriesOf("formatter", buf) == 0 or not isAutomatic("formatter", buf) then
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
    supply("guard", SUPPLIER, false)
end
return ____exports
