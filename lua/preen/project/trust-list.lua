-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____files = require("preen.util.files")
local createPrivateFile = ____files.createPrivateFile
local exists = ____files.exists
local readFile = ____files.readFile
local ____json = require("preen.util.json")
local decodeJson = ____json.decodeJson
local VERSION = 1
function ____exports.trustListPath()
    return vim.fs.joinpath(
        vim.fn.stdpath("state"),
        "preen",
        "trust.json"
    )
end
function ____exports.readTrustList()
    local path = ____exports.trustListPath()
    if not exists(path) then
        return {version = VERSION, projects = {}}
    end
    local decoded = decodeJson(readFile(path) or "")
    local ____temp_0
    if type(decoded) == "table" then
        ____temp_0 = decoded
    else
        ____temp_0 = {}
    end
    local version = ____temp_0.version
    local projects = ____temp_0.projects
    if type(version) == "number" and version > VERSION then
        error(("the trust list " .. path) .. " was written by a newer preen; update preen to use it", 0)
    end
    if version ~= VERSION or not vim.islist(projects) or __TS__ArraySome(
        projects,
        function(____, project) return type(project) ~= "string" end
    ) then
        error(("the trust list " .. path) .. " cannot be read; mend or delete it", 0)
    end
    return decoded
end
function ____exports.updateTrustList(change)
    local list = ____exports.readTrustList()
    local path = ____exports.trustListPath()
    local draft = (path .. ".") .. tostring(vim.uv.os_getpid())
    pcall(
        vim.fn.mkdir,
        vim.fs.dirname(path),
        "p"
    )
    vim.uv.fs_unlink(draft)
    local text = vim.json.encode(__TS__ObjectAssign(
        {},
        list,
        {projects = change(list.projects)}
    )) .. "\n"
    local failure = createPrivateFile(draft, text, true) or select(
        2,
        vim.uv.fs_rename(draft, path)
    )
    if failure == nil then
        return
    end
    vim.uv.fs_unlink(draft)
    error("the trust list could not be written: " .. failure, 0)
end
return ____exports
