-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____task = require("preen.process.task")
local atNextPause = ____task.atNextPause
local ____buffer_2Doptions = require("preen.util.buffer-options")
local bufferOptions = ____buffer_2Doptions.bufferOptions
local ____files = require("preen.util.files")
local IS_WINDOWS = ____files.IS_WINDOWS
local named = {}
function ____exports.userBufferOf(path)
    if __TS__ArrayEvery(
        vim.api.nvim_list_bufs(),
        function(____, each) return vim.api.nvim_buf_get_name(each) == "" end
    ) then
        return nil
    end
    local buf = vim.fn.bufloaded(path) == 1 and vim.fn.bufadd(path) or nil
    local ____temp_0
    if buf == nil or named[buf] ~= nil then
        ____temp_0 = nil
    else
        ____temp_0 = buf
    end
    return ____temp_0
end
function ____exports.unnoticed(work)
    local ____vim_o_1 = vim.o
    local eventignore = ____vim_o_1.eventignore
    vim.o.eventignore = "all"
    local ok, result = pcall(work)
    vim.o.eventignore = eventignore
    if not ok then
        error(result, 0)
    end
    return result
end
function ____exports.discardBuffer(buf, isOurs)
    if isOurs == nil then
        isOurs = function() return true end
    end
    if not vim.api.nvim_buf_is_valid(buf) or not isOurs() then
        return
    end
    if ____exports.unnoticed(function() return (pcall(vim.api.nvim_buf_delete, buf, {force = true})) end) then
        return
    end
    local function callback()
        vim.schedule(function()
            ____exports.discardBuffer(buf, isOurs)
        end)
    end
    vim.api.nvim_create_autocmd("CmdwinLeave", {once = true, callback = callback})
end
function ____exports.createScratchBuffer()
    return ____exports.unnoticed(function() return vim.api.nvim_create_buf(false, true) end)
end
local function rename(buf, name)
    local last = vim.fn.bufnr("$")
    ____exports.unnoticed(function()
        vim.api.nvim_buf_set_name(buf, name)
    end)
    local leftover = vim.fn.bufnr("$")
    local function isUnused()
        return not vim.api.nvim_buf_is_loaded(leftover) and not bufferOptions(leftover).buflisted
    end
    if leftover > last then
        ____exports.discardBuffer(leftover, isUnused)
    end
end
function ____exports.privateBuffer(name, fill)
    local made
    local function stepAside(buf)
        rename(
            buf,
            ((((vim.fs.dirname(name) .. "/.preen-") .. tostring(buf)) .. "/") .. (IS_WINDOWS and "" or "../")) .. vim.fs.basename(name)
        )
    end
    local function takeName(buf)
        if named[buf] ~= nil or vim.fn.bufexists(name) == 1 then
            return
        end
        rename(buf, name)
        named[buf] = true
        atNextPause(function()
            named[buf] = nil
            if made == buf and vim.api.nvim_buf_is_valid(buf) then
                stepAside(buf)
            end
        end)
    end
    local function close()
        local buf = made
        made = nil
        if buf == nil then
            return
        end
        ____exports.discardBuffer(buf)
        if vim.api.nvim_buf_is_valid(buf) then
            stepAside(buf)
        end
    end
    return {
        close = close,
        lend = function()
            if made ~= nil and vim.api.nvim_buf_is_loaded(made) then
                takeName(made)
                return made
            end
            local buf = ____exports.createScratchBuffer()
            made = buf
            takeName(buf)
            if not (named[buf] ~= nil) then
                stepAside(buf)
            end
            local ok, failure = pcall(
                ____exports.unnoticed,
                function()
                    bufferOptions(buf).buftype = ""
                    fill(buf)
                    bufferOptions(buf).modified = false
                end
            )
            if ok then
                return buf
            end
            close()
            return error(failure, 0)
        end
    }
end
return ____exports
