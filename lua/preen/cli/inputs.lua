-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____files = require("preen.batch.files")
local listFiles = ____files.listFiles
local ____state = require("preen.config.state")
local settings = ____state.settings
local ____git = require("preen.project.git")
local fields = ____git.fields
local git = ____git.git
local repositoryOf = ____git.repositoryOf
local ____staged = require("preen.project.staged")
local stagedBytes = ____staged.stagedBytes
local stagedFile = ____staged.stagedFile
local ____trust = require("preen.project.trust")
local isTrusted = ____trust.isTrusted
local ____ignore_2Dlist = require("preen.text.ignore-list")
local ignoreList = ____ignore_2Dlist.ignoreList
local ____paths = require("preen.util.paths")
local isInside = ____paths.isInside
local realPath = ____paths.realPath
local relativePath = ____paths.relativePath
local userPath = ____paths.userPath
local function stagedFiles(paths)
    local repository = repositoryOf(vim.fn.getcwd())
    if repository == nil then
        error("--staged needs a git repository, and this folder is in none", 0)
    end
    local differing = {}
    for ____, name in ipairs(fields(git(repository, {"diff", "-z", "--name-only", "--no-renames"}))) do
        differing[name] = true
    end
    local wanted = __TS__ArrayMap(
        paths,
        function(____, path) return realPath(userPath(path)) end
    )
    local entries = fields(git(repository, {
        "diff",
        "-z",
        "--cached",
        "--raw",
        "--no-renames",
        "--diff-filter=AMT"
    }))
    local listed = {}
    for index = 0, #entries - 2, 2 do
        do
            local name = entries[index + 1 + 1] or ""
            local file = vim.fs.joinpath(repository.root, name)
            local isRegular = (string.find(entries[index + 1] or "", "^:%d+ 100")) ~= nil
            if not isRegular or not __TS__ArraySome(
                wanted,
                function(____, path) return isInside(file, path) end
            ) then
                goto __continue7
            end
            local ____differing_has_result_0
            if differing[name] ~= nil then
                ____differing_has_result_0 = stagedFile(repository, file)
            else
                ____differing_has_result_0 = nil
            end
            local staged = ____differing_has_result_0
            if (staged and staged.filter) ~= nil and settings.trust ~= false and not isTrusted(repository.root) then
                error(((("reading the staged " .. name) .. " runs the git filter \"") .. staged.filter) .. "\"; allow it with --trust", 0)
            end
            local ____file_4 = file
            local ____temp_3
            if staged == nil then
                ____temp_3 = nil
            else
                ____temp_3 = stagedBytes(staged)
            end
            listed[#listed + 1] = {file = ____file_4, bytes = ____temp_3}
        end
        ::__continue7::
    end
    return listed
end
local function withoutExcluded(listed, excludes)
    if #excludes == 0 then
        return listed
    end
    local list = ignoreList(
        __TS__ArrayMap(
            excludes,
            function(____, line) return (string.gsub(line, "^%./", "/")) end
        ),
        {}
    )
    if list.unreadable ~= nil then
        error("--exclude: " .. list.unreadable, 0)
    end
    local cwd = vim.fn.getcwd()
    return __TS__ArrayFilter(
        listed,
        function(____, ____bindingPattern0)
            local file
            file = ____bindingPattern0.file
            return not list.matches(relativePath(file, cwd))
        end
    )
end
function ____exports.listInputs(____bindingPattern0, input)
    local excludes
    local stdinName
    local flags
    local paths
    paths = ____bindingPattern0.paths
    flags = ____bindingPattern0.flags
    stdinName = ____bindingPattern0.stdinName
    excludes = ____bindingPattern0.excludes
    if stdinName ~= nil then
        return withoutExcluded(
            {{
                file = userPath(stdinName),
                bytes = input or ""
            }},
            excludes
        )
    end
    return withoutExcluded(
        flags["--staged"] == true and stagedFiles(paths) or listFiles(paths),
        excludes
    )
end
return ____exports
