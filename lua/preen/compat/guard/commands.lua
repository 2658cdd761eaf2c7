-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____jobs = require("preen.buffer.jobs")
local cancelJob = ____jobs.cancelJob
local ____range = require("preen.format.range")
local lineRange = ____range.lineRange
local visualRange = ____range.visualRange
local ____publish = require("preen.lint.publish")
local withdraw = ____publish.withdraw
local ____run = require("preen.lint.run")
local lintBuffer = ____run.lintBuffer
local lintJob = ____run.lintJob
local ____triggers = require("preen.lint.triggers")
local requestLint = ____triggers.requestLint
local ____notices = require("preen.report.notices")
local notify = ____notices.notify
local ____select = require("preen.tool.select")
local suppliedTools = ____select.suppliedTools
local ____buffer_2Doptions = require("preen.util.buffer-options")
local bufferOptions = ____buffer_2Doptions.bufferOptions
local ____lists = require("preen.util.lists")
local sorted = ____lists.sorted
local ____format = require("preen.compat.guard.format")
local format = ____format.format
local ____registry = require("preen.compat.guard.registry")
local setAutomatic = ____registry.setAutomatic
local function lintersOf(buf)
    return suppliedTools("linter", buf, {"guard"})
end
local SUBCOMMANDS = {
    fmt = function(buf, ____bindingPattern0)
        local line2
        local line1
        local range
        range = ____bindingPattern0.range
        line1 = ____bindingPattern0.line1
        line2 = ____bindingPattern0.line2
        local ____format_2 = format
        local ____buf_1 = buf
        local ____temp_0
        if range == 0 then
            ____temp_0 = visualRange(buf)
        else
            ____temp_0 = lineRange(line1, line2)
        end
        ____format_2(____buf_1, ____temp_0, true)
    end,
    lint = function(buf)
        local names = lintersOf(buf)
        if #names == 0 then
            error(
                ("no linter is set for filetype \"" .. bufferOptions(buf).filetype) .. "\"; add one with require(\"guard.filetype\")",
                0
            )
        end
        lintBuffer(names, {bufnr = buf}, true)
    end,
    ["enable-fmt"] = function(buf)
        setAutomatic("formatter", buf, true)
    end,
    ["disable-fmt"] = function(buf)
        setAutomatic("formatter", buf, false)
    end,
    ["enable-lint"] = function(buf)
        setAutomatic("linter", buf, true)
        requestLint(buf, "open")
    end,
    ["disable-lint"] = function(buf)
        setAutomatic("linter", buf, false)
        local names = lintersOf(buf)
        for ____, name in ipairs(names) do
            cancelJob(
                buf,
                lintJob(name),
                "switched off"
            )
        end
        withdraw(function(name, other) return other == buf and __TS__ArrayIncludes(names, name) end)
    end,
    info = function()
        vim.cmd("Preen info")
    end
}
function ____exports.complete(lead)
    return sorted(__TS__ArrayFilter(
        vim.tbl_keys(SUBCOMMANDS),
        function(____, name) return vim.startswith(name, lead) end
    ))
end
local function dispatch(____bindingPattern0, call)
    local number
    local name
    name = ____bindingPattern0[1]
    if name == nil then
        name = ""
    end
    number = ____bindingPattern0[2]
    local subcommand = SUBCOMMANDS[name]
    if subcommand == nil then
        error(
            (((":Guard has no subcommand \"" .. name) .. "\"; use one of ") .. table.concat(
                ____exports.complete(""),
                ", "
            )) .. ", or see :Preen",
            0
        )
    end
    local buf = (number == nil or number == "0") and vim.api.nvim_get_current_buf() or tonumber(number)
    if buf == nil or not __TS__ArrayIncludes(
        vim.api.nvim_list_bufs(),
        buf
    ) or not vim.api.nvim_buf_is_loaded(buf) then
        error((((":Guard " .. name) .. ": \"") .. (number or "")) .. "\" is not the number of a loaded buffer", 0)
    end
    subcommand(buf, call)
end
function ____exports.run(words, call)
    local ok, failure = pcall(dispatch, words, call)
    if not ok then
        notify(4, failure)
    end
end
return ____exports
