-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
function ____exports.scratchFolder(tool)
    local folder = vim.fs.joinpath(
        vim.fs.dirname(vim.fn.tempname()),
        "preen-" .. tool
    )
    vim.fn.mkdir(folder, "p")
    return folder
end
function ____exports.scratchPath(tool)
    return vim.fs.joinpath(
        ____exports.scratchFolder(tool),
        "output"
    )
end
return ____exports
