-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.IS_WINDOWS = vim.fn.has("win32") == 1
function ____exports.readFile(path)
    local file = io.open(path, "rb")
    if file == nil then
        return nil
    end
    local text = file:read("*a")
    file:close()
    return text
end
function ____exports.exists(path)
    return (vim.uv.fs_stat(path)) ~= nil
end
function ____exports.isDirectory(path)
    local ____opt_0 = (vim.uv.fs_stat(path))
    return (____opt_0 and ____opt_0.type) == "directory"
end
function ____exports.fileStamp(path)
    local stat = vim.uv.fs_stat(path)
    return stat == nil and "" or (((((tostring(stat.ino) .. " ") .. tostring(stat.size)) .. " ") .. tostring(stat.mtime.sec)) .. ".") .. tostring(stat.mtime.nsec)
end
function ____exports.createPrivateFile(path, text, durable)
    if durable == nil then
        durable = false
    end
    local descriptor, openFailure = vim.uv.fs_open(path, "wx", 384)
    if descriptor == nil then
        return openFailure
    end
    local written, writeFailure = vim.uv.fs_write(descriptor, text)
    if durable then
        vim.uv.fs_fsync(descriptor)
    end
    vim.uv.fs_close(descriptor)
    if written == #text then
        return nil
    end
    vim.uv.fs_unlink(path)
    return writeFailure or "the disk is full"
end
function ____exports.randomDigits()
    return (string.gsub(
        vim.uv.random(3),
        ".",
        function(byte) return string.format(
            "%03d",
            string.byte(byte)
        ) end
    ))
end
return ____exports
