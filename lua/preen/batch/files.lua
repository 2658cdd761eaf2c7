-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____spawn = require("preen.process.spawn")
local spawn = ____spawn.spawn
local ____task = require("preen.process.task")
local pace = ____task.pace
local ____explain = require("preen.report.explain")
local firstUsefulLine = ____explain.firstUsefulLine
local ____markers = require("preen.project.markers")
local repositoryRoot = ____markers.repositoryRoot
local ____files = require("preen.util.files")
local exists = ____files.exists
local isDirectory = ____files.isDirectory
local ____paths = require("preen.util.paths")
local realPath = ____paths.realPath
local userPath = ____paths.userPath
local MAX_LIST_BYTES = 2 ^ 30
local function git(args, cwd)
    local argv = {
        "git",
        "-c",
        "core.fsmonitor=false",
        unpack(args)
    }
    local env = __TS__ObjectAssign(
        {},
        vim.fn.environ()
    )
    for ____, name in ipairs({"GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"}) do
        env[name] = nil
    end
    local result = spawn({argv = argv, cwd = cwd, env = env, clearEnv = true}, {maxOutputBytes = MAX_LIST_BYTES})
    if result.failure == nil and result.code == 0 then
        return result.stdout
    end
    error(
        (("git could not list the files in " .. cwd) .. ": ") .. (result.failure or firstUsefulLine(result) or "exit " .. tostring(result.code)),
        0
    )
end
local function repositoryFlags(folder)
    local root = repositoryRoot(folder)
    if root ~= nil and exists(root .. "/.git") then
        return {}
    end
    local empty = vim.fn.tempname()
    git({"init", "--quiet", "--bare", empty}, folder)
    return {"--git-dir", empty, "--work-tree", root or folder}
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
    local ____string_gmatch_4 = string.gmatch
    local ____git_3 = git
    local ____array_2 = __TS__SparseArrayNew(unpack(repositoryFlags(folder)))
    __TS__SparseArrayPush(
        ____array_2,
        unpack(listing)
    )
    for name in ____string_gmatch_4(
        ____git_3(
            {__TS__SparseArraySpread(____array_2)},
            folder
        ),
        "[^%z]+"
    ) do
        pace()
        local path = vim.fs.joinpath(folder, name or "")
        local ____opt_0 = (vim.uv.fs_lstat(path))
        if (____opt_0 and ____opt_0.type) == "file" then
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
