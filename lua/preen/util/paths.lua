-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____files = require("preen.util.files")
local IS_WINDOWS = ____files.IS_WINDOWS
local isDirectory = ____files.isDirectory
local function hasDrive(path)
    return (string.find(path, "^%a:[/\\]")) ~= nil
end
function ____exports.isAbsolute(path)
    return vim.startswith(path, "/") or hasDrive(path) or vim.startswith(path, "\\\\")
end
function ____exports.absolutePath(path, base)
    local joined = ____exports.isAbsolute(path) and path or (base .. "/") .. path
    local spelled = hasDrive(joined) and string.upper(string.sub(joined, 1, 1)) .. (string.gsub(
        string.sub(joined, 2),
        "\\",
        "/"
    )) or joined
    return vim.fs.normalize(spelled, {expand_env = false})
end
function ____exports.userPath(path)
    return ____exports.absolutePath(
        vim.fs.normalize(path, {expand_env = false}),
        vim.fn.getcwd()
    )
end
function ____exports.realPath(path)
    local real = (vim.uv.fs_realpath(path)) or path
    return IS_WINDOWS and ____exports.isAbsolute(real) and ____exports.absolutePath(real, "/") or real
end
function ____exports.pathKey(path)
    return IS_WINDOWS and string.lower((string.gsub(path, "\\", "/"))) or path
end
function ____exports.samePath(one, other)
    return ____exports.pathKey(one) == ____exports.pathKey(other)
end
function ____exports.pathOfName(name)
    return vim.startswith(name, "file:") and (string.gsub(
        vim.uri_to_fname(name),
        "^/(%a:)",
        "%1"
    )) or name
end
function ____exports.isInside(path, folder)
    local inner, outer = ____exports.pathKey(path), ____exports.pathKey(folder)
    return inner == outer or vim.startswith(
        inner,
        vim.endswith(outer, "/") and outer or outer .. "/"
    )
end
function ____exports.foldersUpFrom(folder)
    local folders = {folder}
    for parent in vim.fs.parents(folder) do
        if IS_WINDOWS and (string.find(parent, "^//[^/]*$")) ~= nil then
            break
        end
        if not ____exports.samePath(parent, folder) then
            folders[#folders + 1] = parent
        end
    end
    return folders
end
function ____exports.existingFolder(folder)
    return __TS__ArrayFind(
        ____exports.foldersUpFrom(folder),
        function(____, each) return isDirectory(each) end
    ) or folder
end
function ____exports.relativePath(path, from)
    local climb = ""
    for ____, folder in ipairs(____exports.foldersUpFrom(from)) do
        if ____exports.isInside(path, folder) then
            return climb .. (string.gsub(
                string.sub(path, #folder + 1),
                IS_WINDOWS and "^[/\\]" or "^/",
                ""
            ))
        end
        climb = climb .. "../"
    end
    return path
end
function ____exports.hasSeparator(command)
    return (string.find(command, IS_WINDOWS and "[/\\]" or "/")) ~= nil
end
function ____exports.extensionOf(path)
    return (string.match(
        vim.fs.basename(path),
        ".%.([^.]+)$"
    )) or ""
end
return ____exports
