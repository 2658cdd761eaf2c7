-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____files = require("preen.util.files")
local createPrivateFile = ____files.createPrivateFile
local exists = ____files.exists
local isDirectory = ____files.isDirectory
local randomDigits = ____files.randomDigits
local ____paths = require("preen.util.paths")
local absolutePath = ____paths.absolutePath
local foldersUpFrom = ____paths.foldersUpFrom
local ____task = require("preen.process.task")
local defer = ____task.defer
local ____terminate = require("preen.process.terminate")
local cleanUpAfterProcesses = ____terminate.cleanUpAfterProcesses
local DEFAULT_FORMAT = ".preen.$RANDOM.$FILENAME"
local function create(path, text)
    local missing = __TS__ArrayFilter(
        foldersUpFrom(vim.fs.dirname(path)),
        function(____, folder) return not exists(folder) end
    )
    if #missing > 0 then
        pcall(
            vim.fn.mkdir,
            vim.fs.dirname(path),
            "p"
        )
    end
    local failure = createPrivateFile(path, text)
    defer(function()
        cleanUpAfterProcesses(function()
            if failure == nil then
                vim.uv.fs_unlink(path)
            end
            for ____, folder in ipairs(missing) do
                vim.uv.fs_rmdir(folder)
            end
        end)
    end)
    return failure
end
function ____exports.temporaryCopy(filename, text, folder, format)
    if format == nil then
        format = DEFAULT_FORMAT
    end
    local basename = vim.fs.basename(filename)
    local name = string.gsub(
        format,
        "%$%u+",
        {
            ["$RANDOM"] = randomDigits(),
            ["$FILENAME"] = basename
        }
    )
    local home = folder or vim.fs.dirname(filename)
    local preferred = absolutePath(name, home)
    if (folder ~= nil or isDirectory(home)) and create(preferred, text) == nil then
        return preferred
    end
    local fallback = vim.fs.joinpath(
        vim.fn.tempname(),
        basename
    )
    local failure = create(fallback, text)
    if failure ~= nil then
        error(("no temporary copy could be written (" .. failure) .. "); set temp_dir to a writable folder", 0)
    end
    return fallback
end
return ____exports
