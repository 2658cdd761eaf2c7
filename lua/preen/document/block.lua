-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____private = require("preen.buffer.private")
local privateBuffer = ____private.privateBuffer
local ____task = require("preen.process.task")
local defer = ____task.defer
local ____buffer_2Doptions = require("preen.util.buffer-options")
local bufferOptions = ____buffer_2Doptions.bufferOptions
local ____names = require("preen.document.names")
local extensionFor = ____names.extensionFor
local SHELL_DIALECTS = {"bash", "bats", "dash", "ksh"}
local MAX_NESTING = 4
function ____exports.blockDocument(host, block, options, isFiletype)
    local ____block_0 = block
    local lang = ____block_0.lang
    local code = ____block_0.code
    local ____opt_1 = options.lang_to_ft
    local filetype = ____opt_1 and ____opt_1[lang] or (isFiletype and lang or (vim.filetype.match({filename = "block." .. lang}) or lang))
    local ____opt_3 = options.lang_to_ext
    local extension = ____opt_3 and ____opt_3[lang] or (__TS__ArrayIncludes(SHELL_DIALECTS, lang) and lang or extensionFor(filetype))
    local name = (((host.name .. ".") .. tostring(block.row + 1)) .. ".") .. extension
    local ____privateBuffer_result_5 = privateBuffer(
        name,
        function(buf)
            vim.api.nvim_buf_set_lines(
                buf,
                0,
                -1,
                true,
                code
            )
            bufferOptions(buf).filetype = filetype
        end
    )
    local lend = ____privateBuffer_result_5.lend
    local close = ____privateBuffer_result_5.close
    defer(close)
    return {
        origin = "block",
        name = name,
        filetype = filetype,
        buf = host.buf,
        host = host,
        lines = function() return code end,
        encoding = function() return {bom = false, newline = "\n", endsInNewline = true, addsNewline = true} end,
        indent = host.indent,
        buffer = lend
    }
end
function ____exports.isNestedTooDeeply(document)
    local depth = 0
    do
        local ____document_6 = document
        local host = ____document_6.host
        while host ~= nil do
            depth = depth + 1
            host = host.host
        end
    end
    return depth >= MAX_NESTING
end
function ____exports.blocksAtOnce()
    return math.min(
        8,
        vim.uv.available_parallelism() * 2
    )
end
return ____exports
