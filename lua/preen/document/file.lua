-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____private = require("preen.buffer.private")
local privateBuffer = ____private.privateBuffer
local userBufferOf = ____private.userBufferOf
local ____state = require("preen.config.state")
local settings = ____state.settings
local ____encoding = require("preen.text.encoding")
local decodeFile = ____encoding.decodeFile
local detectEncoding = ____encoding.detectEncoding
local encodeText = ____encoding.encodeText
local fitsEncoding = ____encoding.fitsEncoding
local textAsRead = ____encoding.textAsRead
local textAsSaved = ____encoding.textAsSaved
local ____buffer_2Doptions = require("preen.util.buffer-options")
local bufferOptions = ____buffer_2Doptions.bufferOptions
local ____files = require("preen.util.files")
local fileStamp = ____files.fileStamp
local ____nvim_2Dversions = require("preen.util.nvim-versions")
local applyEditorConfig = ____nvim_2Dversions.applyEditorConfig
local ____document = require("preen.document.document")
local indentOf = ____document.indentOf
local ____modeline = require("preen.document.modeline")
local modelineOptions = ____modeline.modelineOptions
local ____replace_2Dfile = require("preen.document.replace-file")
local replaceFile = ____replace_2Dfile.replaceFile
local ____sniff = require("preen.document.sniff")
local sniffBytes = ____sniff.sniffBytes
local sniffFile = ____sniff.sniffFile
local FORMATS = {["\r\n"] = "dos", ["\r"] = "mac"}
local function decode(bytes)
    local encoding = detectEncoding(
        bytes,
        vim.split(vim.o.fileencodings, ","),
        vim.split(vim.o.fileformats, ",")
    )
    return {
        bytes = bytes,
        encoding = encoding,
        lines = decodeFile(encoding, bytes)
    }
end
local function fill(buf, filetype, ____bindingPattern0)
    local encoding
    local lines
    lines = ____bindingPattern0.lines
    encoding = ____bindingPattern0.encoding
    local options = bufferOptions(buf)
    applyEditorConfig(buf)
    vim.api.nvim_buf_set_lines(
        buf,
        0,
        -1,
        true,
        lines
    )
    options.filetype = filetype
    options.fileencoding = encoding.charset or "utf-8"
    options.bomb = encoding.bom
    options.fileformat = FORMATS[encoding.newline] or "unix"
    options.endofline = encoding.endsInNewline
    for name, value in pairs(modelineOptions(lines)) do
        pcall(vim.api.nvim_set_option_value, name, value, {buf = buf})
    end
end
local function closedDocument(origin, name, filetype, read)
    local known
    local function content()
        known = known or decode(read())
        return known
    end
    local ____privateBuffer_result_0 = privateBuffer(
        name,
        function(buf)
            fill(
                buf,
                filetype,
                content()
            )
        end
    )
    local lend = ____privateBuffer_result_0.lend
    local close = ____privateBuffer_result_0.close
    local function encoding()
        local found = content().encoding
        return found.endsInNewline and found or __TS__ObjectAssign(
            {},
            found,
            {addsNewline = bufferOptions(lend()).fixendofline}
        )
    end
    return {
        origin = origin,
        name = name,
        filetype = filetype,
        encoding = encoding,
        bytes = function() return content().bytes end,
        lines = function() return content().lines end,
        indent = function() return indentOf(lend()) end,
        buffer = lend,
        encode = function(lines)
            local stored, before = encoding(), content()
            if encodeText(
                stored,
                textAsRead(stored, before.lines)
            ) ~= before.bytes then
                error("it has bytes that do not fit its encoding", 0)
            end
            if not fitsEncoding(stored, lines) then
                error(("the result has characters that " .. (stored.charset or "")) .. " cannot hold", 0)
            end
            return encodeText(
                stored,
                textAsSaved(stored, lines)
            )
        end,
        close = function()
            close()
            known = nil
        end
    }
end
function ____exports.checkSize(size)
    if size <= settings.max_file_bytes then
        return
    end
    error(
        ("it has " .. string.format("%d", size)) .. " bytes and was left alone; raise max_file_bytes to allow it",
        0
    )
end
local function readWhole(path)
    local ____exports_checkSize_3 = ____exports.checkSize
    local ____opt_1 = (vim.uv.fs_stat(path))
    ____exports_checkSize_3(____opt_1 and ____opt_1.size or 0)
    local file, failure = io.open(path, "rb")
    local bytes = file and file:read("*a")
    if file ~= nil then
        file:close()
    end
    if bytes == nil then
        error(
            ("it cannot be read (" .. tostring(failure or "no answer")) .. ")",
            0
        )
    end
    return bytes
end
function ____exports.fileDocument(path)
    local filetype = sniffFile(path)
    if filetype == nil then
        return nil
    end
    local stamp
    local document = closedDocument(
        "file",
        path,
        filetype,
        function()
            stamp = fileStamp(path)
            return readWhole(path)
        end
    )
    local function store(lines)
        local bytes = document.encode(lines)
        if userBufferOf(path) ~= nil then
            error("it was opened while it was being formatted, and was left alone", 0)
        end
        if fileStamp(path) ~= stamp then
            error("it changed on disk while it was being formatted, and was left alone", 0)
        end
        replaceFile(
            path,
            document.bytes(),
            bytes
        )
    end
    return __TS__ObjectAssign({}, document, {path = path, store = store})
end
function ____exports.textDocument(name, bytes)
    local filetype = sniffBytes(name, bytes)
    if filetype == nil then
        return nil
    end
    return closedDocument(
        "text",
        name,
        filetype,
        function()
            ____exports.checkSize(#bytes)
            return bytes
        end
    )
end
return ____exports
