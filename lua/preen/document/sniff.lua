-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____private = require("preen.buffer.private")
local createScratchBuffer = ____private.createScratchBuffer
local discardBuffer = ____private.discardBuffer
local ____task = require("preen.process.task")
local atNextPause = ____task.atNextPause
local ____encoding = require("preen.text.encoding")
local toUtf8 = ____encoding.toUtf8
local wideCharsetOf = ____encoding.wideCharsetOf
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local stripBom = ____lines.stripBom
local toLines = ____lines.toLines
local ____modeline = require("preen.document.modeline")
local modelineOptions = ____modeline.modelineOptions
local HEAD_BYTES = 4096
local TAIL_BYTES = 1024
local scratch
local function detect(name, lines)
    local buf = scratch or createScratchBuffer()
    vim.api.nvim_buf_set_lines(
        buf,
        0,
        -1,
        true,
        lines
    )
    local ok, filetype = pcall(vim.filetype.match, {filename = name, buf = buf})
    if scratch == nil then
        scratch = buf
        atNextPause(function()
            scratch = nil
            discardBuffer(buf)
        end)
    end
    local ____ok_0
    if ok then
        ____ok_0 = filetype
    else
        ____ok_0 = nil
    end
    return ____ok_0 or ""
end
local function filetypeOf(name, head, tail)
    local wide = wideCharsetOf(head)
    if wide == nil and contains(head, "\0") then
        return nil
    end
    local text = stripBom(toUtf8(head .. tail, wide))
    local lines = toLines(contains(text, "\r") and (string.gsub(text, "\r\n", "\n")) or text)
    local ____modelineOptions_result_1 = modelineOptions(lines)
    local filetype = ____modelineOptions_result_1.filetype
    return type(filetype) == "string" and filetype or detect(name, lines)
end
local function tailStart(size)
    return math.max(HEAD_BYTES, size - size % 4 - TAIL_BYTES)
end
function ____exports.sniffBytes(name, bytes)
    return filetypeOf(
        name,
        string.sub(bytes, 1, HEAD_BYTES),
        string.sub(
            bytes,
            tailStart(#bytes) + 1
        )
    )
end
function ____exports.sniffFile(path)
    local file, failure = io.open(path, "rb")
    if file == nil then
        error(("it cannot be read (" .. (failure or "")) .. ")", 0)
    end
    local head = file:read(HEAD_BYTES) or ""
    local hasTail = #head == HEAD_BYTES
    if hasTail then
        file:seek(
            "set",
            tailStart((file:seek("end")) or 0)
        )
    end
    local ____hasTail_2
    if hasTail then
        ____hasTail_2 = file:read(TAIL_BYTES + 4)
    else
        ____hasTail_2 = nil
    end
    local tail = ____hasTail_2 or ""
    file:close()
    return filetypeOf(path, head, tail)
end
return ____exports
