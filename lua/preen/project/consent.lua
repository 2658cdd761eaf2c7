-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____buffer_2Doptions = require("preen.util.buffer-options")
local bufferOptions = ____buffer_2Doptions.bufferOptions
local ____files = require("preen.util.files")
local exists = ____files.exists
local ____paths = require("preen.util.paths")
local isInside = ____paths.isInside
local function isNewChange(tree, name)
    local undoFile = vim.fn.undofile(name)
    if not exists(undoFile) then
        return tree.seq_cur > 0
    end
    local newest = tree.entries[#tree.entries]
    local cameWithFile = isInside(
        vim.fs.dirname(undoFile),
        vim.fs.dirname(name)
    ) and vim.startswith(
        vim.fs.basename(undoFile),
        "."
    )
    return not cameWithFile and (newest and newest.seq) == tree.seq_cur and newest.save == nil
end
function ____exports.editedOrWritten(buf)
    local variables = vim.b[buf] or ({})
    local name = vim.api.nvim_buf_get_name(buf)
    if variables.preen_touched == name then
        return true
    end
    local tree = vim.fn.undotree(buf)
    local atRead = variables.preen_change_at_read
    local ____bufferOptions_result_modified_3 = bufferOptions(buf).modified
    if ____bufferOptions_result_modified_3 then
        local ____temp_2
        if atRead == nil then
            ____temp_2 = isNewChange(tree, name)
        else
            ____temp_2 = tree.seq_cur ~= atRead
        end
        ____bufferOptions_result_modified_3 = ____temp_2
    end
    local edited = ____bufferOptions_result_modified_3
    local written = tree.save_last > 0 and not exists(vim.fn.undofile(name))
    if edited or written then
        variables.preen_touched = name
    end
    return edited or written
end
return ____exports
