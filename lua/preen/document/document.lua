-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____encoding = require("preen.buffer.encoding")
local encodingOf = ____encoding.encodingOf
local ____snapshot = require("preen.buffer.snapshot")
local bufferNumber = ____snapshot.bufferNumber
local ____buffer_2Doptions = require("preen.util.buffer-options")
local bufferOptions = ____buffer_2Doptions.bufferOptions
local ____names = require("preen.document.names")
local fileOf = ____names.fileOf
local standInName = ____names.standInName
function ____exports.indentOf(buf)
    local ____bufferOptions_result_0 = bufferOptions(buf)
    local shiftwidth = ____bufferOptions_result_0.shiftwidth
    local tabstop = ____bufferOptions_result_0.tabstop
    local expandtab = ____bufferOptions_result_0.expandtab
    return {shiftwidth = shiftwidth == 0 and tabstop or shiftwidth, expandtab = expandtab}
end
function ____exports.bufferDocument(buf)
    local ____bufferOptions_result_1 = bufferOptions(buf)
    local filetype = ____bufferOptions_result_1.filetype
    local path = fileOf(buf)
    return {
        origin = "buffer",
        name = path or standInName(
            vim.api.nvim_buf_get_name(buf),
            filetype
        ),
        path = path,
        filetype = filetype,
        buf = buf,
        lines = function() return vim.api.nvim_buf_get_lines(buf, 0, -1, false) end,
        encoding = function() return encodingOf(buf) end,
        indent = function() return ____exports.indentOf(buf) end,
        buffer = function() return buf end
    }
end
function ____exports.toDocument(subject)
    return type(subject) == "number" and ____exports.bufferDocument(bufferNumber(subject)) or subject
end
function ____exports.bufferFor(subject)
    return type(subject) == "number" and subject or subject.buffer()
end
return ____exports
