-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____task = require("preen.process.task")
local isBlocking = ____task.isBlocking
local sleep = ____task.sleep
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local POLL_MS = 20
function ____exports.unfinishedCommand(buf)
    if vim.fn.getcmdwintype() ~= "" then
        return "cmdwin"
    end
    local ____vim_api_nvim_get_mode_result_0 = vim.api.nvim_get_mode()
    local mode = ____vim_api_nvim_get_mode_result_0.mode
    local isIdle = mode == "n" or matches(mode, "^[vVsS]") or __TS__ArrayIncludes(
        {":", "/", "?"},
        vim.fn.getcmdtype()
    )
    return (isIdle or buf ~= vim.api.nvim_get_current_buf()) and "" or mode
end
function ____exports.waitForQuiet(buf)
    while not isBlocking() and ____exports.unfinishedCommand(buf) ~= "" do
        sleep(POLL_MS)
    end
end
function ____exports.waitUntilIdle(____bindingPattern0, atStart)
    local tick
    local buf
    buf = ____bindingPattern0.buf
    tick = ____bindingPattern0.tick
    local function isBusy()
        return not __TS__ArrayIncludes(
            {"", atStart},
            ____exports.unfinishedCommand(buf)
        )
    end
    while not isBlocking() and isBusy() and vim.api.nvim_buf_get_changedtick(buf) == tick do
        sleep(POLL_MS)
    end
end
return ____exports
