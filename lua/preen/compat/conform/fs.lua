-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____files = require("preen.util.files")
local IS_WINDOWS = ____files.IS_WINDOWS
local ____paths = require("preen.util.paths")
local absolutePath = ____paths.absolutePath
local isAbsolute = ____paths.isAbsolute
local isInside = ____paths.isInside
local relativePath = ____paths.relativePath
____exports.is_windows = IS_WINDOWS
____exports.is_mac = vim.fn.has("mac") == 1
____exports.sep = IS_WINDOWS and "\\" or "/"
____exports.is_absolute = isAbsolute
function ____exports.join(...)
    local parts = {...}
    return table.concat(parts, ____exports.sep)
end
function ____exports.abspath(path)
    return absolutePath(
        path,
        vim.fn.getcwd()
    )
end
function ____exports.is_subpath(folder, path)
    return path ~= "" and isInside(
        ____exports.abspath(path),
        ____exports.abspath(folder)
    )
end
function ____exports.relative_path(from, to)
    return relativePath(
        ____exports.abspath(to),
        ____exports.abspath(from)
    )
end
return ____exports
