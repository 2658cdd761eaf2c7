-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____files = require("preen.util.files")
local IS_WINDOWS = ____files.IS_WINDOWS
local ____programs = require("preen.process.programs")
local windowsProgram = ____programs.windowsProgram
local ____task = require("preen.process.task")
local cancelAll = ____task.cancelAll
local EXITING = "Neovim is exiting"
local GRACE_MS = 300
local EXIT_GRACE_MS = 20
local RELEASE_MS = 100
local TASKKILL_MS = 10000
local lingering = {}
local lateCleanups = {}
local watchingExit = false
local function noteGone(pid)
    lingering[pid] = nil
    if not (next(lingering) == nil) then
        return
    end
    for ____, cleanup in ipairs(lateCleanups) do
        cleanup()
    end
    lateCleanups = {}
end
local function force(pid)
    if not (lingering[pid] ~= nil) then
        return
    end
    vim.uv.kill(-pid, "sigkill")
    noteGone(pid)
end
local function later(ms, action, pid)
    local timer = vim.uv.new_timer()
    timer:start(
        ms,
        0,
        function()
            timer:close()
            action(pid)
        end
    )
end
local function killTree(pid)
    lingering[pid] = true
    local options = {
        args = {
            "/T",
            "/F",
            "/PID",
            tostring(pid)
        },
        hide = true
    }
    local taskkill
    taskkill = vim.uv.spawn(
        windowsProgram("taskkill.exe"),
        options,
        function()
            if taskkill ~= nil then
                taskkill:close()
            end
            later(RELEASE_MS, noteGone, pid)
        end
    )
    if taskkill ~= nil then
        return
    end
    vim.uv.kill(pid, "sigkill")
    later(RELEASE_MS, noteGone, pid)
end
function ____exports.cleanUpAfterProcesses(cleanup)
    cleanup()
    if not (next(lingering) == nil) then
        lateCleanups[#lateCleanups + 1] = cleanup
    end
end
function ____exports.terminate(pid)
    if IS_WINDOWS then
        killTree(pid)
        return
    end
    if (vim.uv.kill(-pid, "sigterm")) == nil then
        return
    end
    lingering[pid] = true
    later(GRACE_MS, force, pid)
end
function ____exports.shutDown()
    cancelAll(EXITING)
    if next(lingering) == nil then
        return
    end
    if IS_WINDOWS then
        vim.wait(
            TASKKILL_MS,
            function() return next(lingering) == nil end,
            10,
            true
        )
        return
    end
    vim.uv.sleep(EXIT_GRACE_MS)
    for pid in pairs(lingering) do
        force(pid)
    end
end
function ____exports.shutDownOnExit()
    if watchingExit then
        return
    end
    watchingExit = true
    vim.api.nvim_create_autocmd(
        "VimLeave",
        {
            group = vim.api.nvim_create_augroup("preen.processes", {}),
            callback = ____exports.shutDown
        }
    )
end
return ____exports
