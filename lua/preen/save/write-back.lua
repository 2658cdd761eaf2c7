-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____task = require("preen.process.task")
local block = ____task.block
local onFinish = ____task.onFinish
local ____notices = require("preen.report.notices")
local notify = ____notices.notify
local ____buffer_2Doptions = require("preen.util.buffer-options")
local bufferOptions = ____buffer_2Doptions.bufferOptions
local ____files = require("preen.util.files")
local fileStamp = ____files.fileStamp
local ____paths = require("preen.util.paths")
local realPath = ____paths.realPath
local QUIT_TIMEOUT_MS = 10000
local writing = {}
local pending = {}
function ____exports.isWritingBack(buf)
    return writing[buf] ~= nil
end
function ____exports.wasSaved(buf, written)
    local isOwnFile = realPath(written) == realPath(vim.api.nvim_buf_get_name(buf))
    return isOwnFile and not (writing[buf] ~= nil) and not bufferOptions(buf).modified
end
local function write(buf, command)
    writing[buf] = true
    local failure = vim.api.nvim_buf_call(
        buf,
        function()
            local ok, message = pcall(vim.api.nvim_command, command)
            local ____ok_0
            if ok then
                ____ok_0 = nil
            else
                ____ok_0 = message
            end
            return ____ok_0
        end
    )
    writing[buf] = nil
    return failure
end
function ____exports.prepareWrite(buf, afterSave)
    local function fileState()
        return vim.api.nvim_buf_get_name(buf) .. fileStamp(vim.api.nvim_buf_get_name(buf))
    end
    local before = fileState()
    local command = afterSave and (("silent update" .. (vim.v.cmdbang == 1 and "!" or "")) .. " ") .. vim.v.cmdarg or "silent update"
    return function()
        local ____temp_1
        if fileState() == before then
            ____temp_1 = write(buf, command)
        else
            ____temp_1 = "the file has changed meanwhile; use :write"
        end
        return ____temp_1
    end
end
function ____exports.prepareWriteBack(buf, afterSave)
    local writeNow = ____exports.prepareWrite(buf, afterSave)
    return function()
        local problem = writeNow()
        if problem ~= nil then
            notify(4, "the formatted text was not written: " .. problem)
        end
    end
end
function ____exports.holdQuitFor(buf, task)
    if task == nil then
        return
    end
    pending[buf] = task
    onFinish(
        task,
        function()
            if pending[buf] == task then
                pending[buf] = nil
            end
        end
    )
end
function ____exports.finishBeforeQuit()
    local tasks = {}
    for ____, task in pairs(pending) do
        tasks[#tasks + 1] = task
    end
    for ____, task in ipairs(tasks) do
        block(task, QUIT_TIMEOUT_MS)
    end
end
return ____exports
