-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____encoding = require("preen.text.encoding")
local fitsEncoding = ____encoding.fitsEncoding
local ____buffer_2Doptions = require("preen.util.buffer-options")
local bufferOptions = ____buffer_2Doptions.bufferOptions
local ____encoding = require("preen.buffer.encoding")
local encodingOf = ____encoding.encodingOf
local ____snapshot = require("preen.buffer.snapshot")
local currentLines = ____snapshot.currentLines
____exports.CHANGED_MEANWHILE = "the buffer changed while the tool ran, so its result was dropped"
function ____exports.reasonToRefuse(snapshot, lines)
    local ____snapshot_0 = snapshot
    local buf = ____snapshot_0.buf
    if not vim.api.nvim_buf_is_loaded(buf) or currentLines(snapshot) ~= snapshot.lines then
        return ____exports.CHANGED_MEANWHILE
    end
    if not bufferOptions(buf).modifiable then
        return "the buffer is not modifiable"
    end
    local encoding = encodingOf(buf)
    if fitsEncoding(encoding, lines) or not fitsEncoding(encoding, snapshot.lines) then
        return nil
    end
    return ("the result has characters that " .. (encoding.charset or "")) .. " cannot hold; set fileencoding=utf-8"
end
return ____exports
