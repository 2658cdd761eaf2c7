-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____files = require("preen.util.files")
local readFile = ____files.readFile
local ____paths = require("preen.util.paths")
local realPath = ____paths.realPath
local relativePath = ____paths.relativePath
local ____git = require("preen.project.git")
local fields = ____git.fields
local filterDrivers = ____git.filterDrivers
local git = ____git.git
local MERGED, OURS = "0", "2"
local function filterOf(repository, path)
    local name = fields(git(repository, {
        "check-attr",
        "-z",
        "filter",
        "--",
        path
    }))[3] or "unspecified"
    return name ~= "unspecified" and __TS__ArrayIncludes(
        filterDrivers(repository),
        name
    ) and name or nil
end
function ____exports.stagedFile(repository, file)
    local path = relativePath(
        vim.fs.joinpath(
            realPath(vim.fs.dirname(file)),
            vim.fs.basename(file)
        ),
        repository.root
    )
    for ____, entry in ipairs(fields(git(repository, {
        "ls-files",
        "-z",
        "--stage",
        "--",
        path
    }))) do
        local id, stage = string.match(entry, "^%d+ (%x+) (%d)\t")
        if id ~= nil and (stage == MERGED or stage == OURS) then
            return {
                repository = repository,
                path = path,
                id = id,
                filter = filterOf(repository, path)
            }
        end
    end
    return nil
end
function ____exports.stagedBytes(____bindingPattern0)
    local filter
    local id
    local path
    local repository
    repository = ____bindingPattern0.repository
    path = ____bindingPattern0.path
    id = ____bindingPattern0.id
    filter = ____bindingPattern0.filter
    local function checkOut()
        return git(repository, {"cat-file", "--filters", "--path=" .. path, id}, {filters = true})
    end
    if filter == nil then
        return checkOut()
    end
    local function stagesAlike(stdin)
        return vim.trim(git(repository, {"hash-object", "--stdin", "--path=" .. path}, {stdin = stdin, filters = true})) == id
    end
    local onDisk = readFile(vim.fs.joinpath(repository.root, path))
    if onDisk ~= nil and stagesAlike(onDisk) then
        return onDisk
    end
    local bytes = checkOut()
    if stagesAlike(bytes) then
        return bytes
    end
    error((("the git filter \"" .. filter) .. "\" cannot give back the staged text of ") .. path, 0)
end
return ____exports
