-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____files = require("preen.util.files")
local createPrivateFile = ____files.createPrivateFile
local ____paths = require("preen.util.paths")
local realPath = ____paths.realPath
local WRITE_BITS = {128, 16, 2}
local drafts = 0
local function swapIn(path, ____bindingPattern0, bytes)
    local mode
    local gid
    local uid
    uid = ____bindingPattern0.uid
    gid = ____bindingPattern0.gid
    mode = ____bindingPattern0.mode
    local folder = vim.fs.dirname(path)
    if (vim.uv.fs_access(folder, "W")) ~= true then
        return false
    end
    local ____vim_uv_os_getpid_result_0 = vim.uv.os_getpid()
    drafts = drafts + 1
    local draft = (((folder .. "/.preen-") .. tostring(____vim_uv_os_getpid_result_0)) .. "-") .. tostring(drafts)
    local failure = createPrivateFile(draft, bytes, true)
    if failure ~= nil then
        error("it could not be written, and is as it was: " .. failure, 0)
    end
    local made = vim.uv.fs_stat(draft)
    local swapped = ((made and made.uid) == uid and made.gid == gid or (vim.uv.fs_chown(draft, uid, gid)) == true) and (vim.uv.fs_chmod(draft, mode % 4096)) == true and (vim.uv.fs_rename(draft, path)) == true
    if not swapped then
        vim.uv.fs_unlink(draft)
    end
    return swapped
end
local function writeOver(descriptor, oldSize, bytes)
    for ____, ____value in ipairs({
        {
            oldSize,
            string.sub(bytes, oldSize + 1)
        },
        {
            0,
            string.sub(bytes, 1, oldSize)
        }
    }) do
        local from = ____value[1]
        local part = ____value[2]
        do
            if part == "" then
                goto __continue7
            end
            local written, failure = vim.uv.fs_write(descriptor, part, from)
            if written ~= #part then
                return failure or "the disk is full"
            end
        end
        ::__continue7::
    end
    return select(
        2,
        vim.uv.fs_ftruncate(descriptor, #bytes)
    ) or select(
        2,
        vim.uv.fs_fsync(descriptor)
    )
end
local function overwrite(path, old, bytes)
    local folder = vim.fs.joinpath(
        vim.fn.stdpath("state"),
        "preen"
    )
    local ____vim_uv_os_getpid_result_3 = vim.uv.os_getpid()
    drafts = drafts + 1
    local copy = (((((folder .. "/") .. tostring(____vim_uv_os_getpid_result_3)) .. "-") .. tostring(drafts)) .. "-") .. string.sub(
        vim.fs.basename(path),
        -100
    )
    pcall(vim.fn.mkdir, folder, "p")
    local uncopied = createPrivateFile(copy, old, true)
    if uncopied ~= nil then
        error((("no safety copy could be written to " .. folder) .. ", so it is as it was: ") .. uncopied, 0)
    end
    local descriptor, unopened = vim.uv.fs_open(path, "r+", 0)
    local failure = unopened
    if descriptor ~= nil then
        failure = writeOver(descriptor, #old, bytes)
        local isWhole = failure == nil or writeOver(descriptor, #old, old) == nil
        vim.uv.fs_close(descriptor)
        if not isWhole then
            error((("writing it failed (" .. (failure or "")) .. "); its old text is in ") .. copy, 0)
        end
    end
    vim.uv.fs_unlink(copy)
    if failure ~= nil then
        error("it could not be written, and is as it was: " .. failure, 0)
    end
end
function ____exports.isReadOnly(path, ____bindingPattern0)
    local mode
    mode = ____bindingPattern0.mode
    return __TS__ArrayEvery(
        WRITE_BITS,
        function(____, flag) return mode % (flag * 2) < flag end
    ) or (vim.uv.fs_access(path, "W")) ~= true
end
function ____exports.replaceFile(name, old, bytes)
    local path = realPath(name)
    local stat, failure = vim.uv.fs_stat(path)
    if stat == nil then
        error(("it cannot be written (" .. (failure or "")) .. ")", 0)
    end
    if ____exports.isReadOnly(path, stat) then
        error("it is read-only", 0)
    end
    if stat.nlink > 1 or not swapIn(path, stat, bytes) then
        overwrite(path, old, bytes)
    end
end
return ____exports
