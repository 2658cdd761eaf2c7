-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____task = require("preen.process.task")
local pace = ____task.pace
local ____git = require("preen.project.git")
local emptyRepository = ____git.emptyRepository
local fields = ____git.fields
local git = ____git.git
local repositoryOf = ____git.repositoryOf
local ____markers = require("preen.project.markers")
local repositoryRoot = ____markers.repositoryRoot
local ____files = require("preen.util.files")
local exists = ____files.exists
local isDirectory = ____files.isDirectory
local ____paths = require("preen.util.paths")
local realPath = ____paths.realPath
local userPath = ____paths.userPath
local function repositoryToList(folder)
    local root = repositoryRoot(folder)
    local ____temp_0
    if root == nil or exists(root .. "/.git") then
        ____temp_0 = repositoryOf(folder)
    else
        ____temp_0 = nil
    end
    local repository = ____temp_0
    return repository or emptyRepository(root or folder)
end
local function filesUnder(folder)
    if vim.fn.executable("git") ~= 1 then
        error(("listing the folder " .. folder) .. " needs git, which is not on PATH; name its files", 0)
    end
    local listing = {
        "ls-files",
        "-z",
        "--cached",
        "--others",
        "--exclude-standard",
        "--exclude=.hg",
        "--exclude=.svn",
        "--exclude=.jj"
    }
    local files = {}
    for ____, name in ipairs(fields(git(
        repositoryToList(folder),
        listing,
        {cwd = folder}
    ))) do
        pace()
        local path = vim.fs.joinpath(folder, name)
        local ____opt_1 = (vim.uv.fs_lstat(path))
        if (____opt_1 and ____opt_1.type) == "file" then
            files[#files + 1] = path
        end
    end
    return files
end
function ____exports.listFiles(paths)
    local seen = {}
    local files = {}
    for ____, given in ipairs(paths) do
        local path = userPath(given)
        if not exists(path) then
            error(given .. " does not exist", 0)
        end
        for ____, file in ipairs(isDirectory(path) and filesUnder(path) or ({path})) do
            pace()
            local real = realPath(file)
            if not (seen[real] ~= nil) then
                files[#files + 1] = file
            end
            seen[real] = true
        end
    end
    table.sort(files)
    return files
end
return ____exports
