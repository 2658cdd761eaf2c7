-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectEntries = ____lualib.__TS__ObjectEntries
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____buffer_2Doptions = require("preen.util.buffer-options")
local bufferOptions = ____buffer_2Doptions.bufferOptions
local ____paths = require("preen.util.paths")
local pathOfName = ____paths.pathOfName
local realPath = ____paths.realPath
local samePath = ____paths.samePath
local ____edits = require("preen.lsp.edits")
local applyLspEdits = ____edits.applyLspEdits
local BY_HAND = "run it with vim.lsp.buf.code_action()"
local function isBuffer(uri, buf)
    if uri == nil then
        return false
    end
    return uri == vim.uri_from_bufnr(buf) or samePath(
        realPath(pathOfName(uri)),
        realPath(vim.api.nvim_buf_get_name(buf))
    )
end
function ____exports.applyServerEdits(client, buf, lines, given)
    local ____bufferOptions_result_0 = bufferOptions(buf)
    local endofline = ____bufferOptions_result_0.endofline
    local fileformat = ____bufferOptions_result_0.fileformat
    local edits = __TS__ArrayMap(
        given,
        function(____, ____bindingPattern0)
            local newText
            local range
            range = ____bindingPattern0.range
            newText = ____bindingPattern0.newText
            if type(newText) ~= "string" then
                error("the server sent a snippet in place of text; " .. BY_HAND, 0)
            end
            return {range = range, newText = fileformat == "mac" and (string.gsub(newText, "\r\n?", "\n")) or newText}
        end
    )
    return applyLspEdits(lines, edits, client.offset_encoding, endofline)
end
function ____exports.applyWorkspaceEdit(client, buf, lines, edit)
    local changes = edit.documentChanges or __TS__ArrayMap(
        __TS__ObjectEntries(edit.changes or ({})),
        function(____, ____bindingPattern0)
            local edits
            local uri
            uri = ____bindingPattern0[1]
            edits = ____bindingPattern0[2]
            return {textDocument = {uri = uri}, edits = edits}
        end
    )
    local result = lines
    for ____, ____value in ipairs(changes) do
        local textDocument = ____value.textDocument
        local edits = ____value.edits
        do
            if (edits and #edits) == 0 then
                goto __continue9
            end
            if edits == nil or not isBuffer(textDocument and textDocument.uri, buf) then
                error("the action also changes other files; " .. BY_HAND, 0)
            end
            local version = textDocument and textDocument.version or 0
            if version > 0 and version < (vim.lsp.util.buf_versions[buf] or 0) then
                error("the server's edit is for an older text; try again", 0)
            end
            if __TS__ArraySome(
                edits,
                function(____, ____bindingPattern0)
                    local annotationId
                    annotationId = ____bindingPattern0.annotationId
                    if annotationId == nil then
                        annotationId = ""
                    end
                    local ____opt_9 = edit.changeAnnotations
                    local ____opt_7 = ____opt_9 and ____opt_9[annotationId]
                    return (____opt_7 and ____opt_7.needsConfirmation) == true
                end
            ) then
                error("the action asks to be confirmed; " .. BY_HAND, 0)
            end
            result = ____exports.applyServerEdits(client, buf, result, edits)
        end
        ::__continue9::
    end
    return result
end
return ____exports
