-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____run = require("preen.format.run")
local formatBuffer = ____run.formatBuffer
local ____busy = require("preen.format.busy")
local waitForQuiet = ____busy.waitForQuiet
local ____task = require("preen.process.task")
local cancel = ____task.cancel
local suspend = ____task.suspend
local ____write_2Dback = require("preen.save.write-back")
local prepareWrite = ____write_2Dback.prepareWrite
local ____buffer_2Doptions = require("preen.util.buffer-options")
local bufferOptions = ____buffer_2Doptions.bufferOptions
function ____exports.formatOpenFile(buf, steps, formatters)
    waitForQuiet(buf)
    if not vim.api.nvim_buf_is_loaded(buf) then
        error("its buffer was closed before it could be formatted", 0)
    end
    if not bufferOptions(buf).modified then
        vim.cmd("silent checktime " .. tostring(buf))
    end
    local unsaved = bufferOptions(buf).modified
    local write = prepareWrite(buf, false)
    return suspend(function(resume)
        local options = {
            bufnr = buf,
            formatters = formatters,
            lsp_format = "never",
            async = true,
            quiet = true
        }
        local task = formatBuffer(
            options,
            function(failure, edited, upToDate)
                if edited == nil then
                    edited = false
                end
                local ____temp_0
                if edited and upToDate == true and not unsaved then
                    ____temp_0 = write()
                else
                    ____temp_0 = nil
                end
                local unwritten = ____temp_0
                if unwritten == nil then
                    resume({edited = edited, unsaved = unsaved or upToDate ~= true, failure = failure})
                else
                    resume({edited = edited, unsaved = true, failure = "the formatted text was not written: " .. unwritten})
                end
            end,
            {ignoreSelection = true, steps = steps}
        )
        return function()
            if task ~= nil then
                cancel(task, "cancelled")
            end
        end
    end)
end
return ____exports
