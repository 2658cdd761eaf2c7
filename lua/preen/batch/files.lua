-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____programs = require("preen.process.programs")
local installedProgram = ____programs.installedProgram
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
local function namesUnder(folder)
    if installedProgram("git") == nil then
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
    return fields(git(
        repositoryToList(folder),
        listing,
        {cwd = folder}
    ))
end
function ____exports.listFiles(paths)
    local byRealPath = {}
    local listed = {}
    local function add(real, entry)
        local known = byRealPath[real]
        if known == nil then
            byRealPath[real] = entry
            listed[#listed + 1] = entry
        elseif entry.folder == nil then
            known.folder = nil
        end
    end
    for ____, given in ipairs(paths) do
        do
            local path = userPath(given)
            if not exists(path) then
                error(given .. " does not exist", 0)
            end
            local real = realPath(path)
            if not isDirectory(path) then
                add(real, {file = path})
                goto __continue9
            end
            local prefix = vim.endswith(path, "/") and path or path .. "/"
            for ____, name in ipairs(namesUnder(path)) do
                pace()
                local stat = vim.uv.fs_lstat(prefix .. name)
                if (stat and stat.type) == "file" then
                    add((real .. "/") .. name, {file = prefix .. name, folder = path, size = stat.size})
                end
            end
        end
        ::__continue9::
    end
    table.sort(
        listed,
        function(a, b) return a.file < b.file end
    )
    return listed
end
return ____exports
