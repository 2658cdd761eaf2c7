-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____markers = require("preen.project.markers")
local repositoryRoot = ____markers.repositoryRoot
local ____path_2Dmap = require("preen.tool.path-map")
local launchBeingRead = ____path_2Dmap.launchBeingRead
local nameHere = ____path_2Dmap.nameHere
local ____files = require("preen.util.files")
local exists = ____files.exists
local ____paths = require("preen.util.paths")
local absolutePath = ____paths.absolutePath
local isAbsolute = ____paths.isAbsolute
local pathKey = ____paths.pathKey
local pathOfName = ____paths.pathOfName
local realPath = ____paths.realPath
local function meansStandardInput(name)
    local last = string.lower((string.match(name, "[^/\\]*$")) or "")
    local word = (string.match(last, "^[<(%[{_]*([%a _-]-)[>)%]}_]*$")) or ""
    return last == "-" or word == "stdin" or word == "standard input" or matches(last, "^<[%w _-]+>$")
end
function ____exports.fileMatcher(____bindingPattern0, cwd, copy)
    if copy == nil then
        copy = filename
    end
    local dirname
    local filename
    filename = ____bindingPattern0.filename
    dirname = ____bindingPattern0.dirname
    local folders = {
        cwd,
        dirname,
        repositoryRoot(dirname) or cwd
    }
    local own = {}
    for ____, path in ipairs({filename, copy}) do
        own[pathKey(absolutePath(path, "/"))] = true
        own[pathKey(realPath(path))] = true
    end
    local function decide(name)
        local path = pathOfName(nameHere(
            name,
            launchBeingRead()
        ))
        for ____, folder in ipairs(isAbsolute(path) and ({""}) or folders) do
            local full = absolutePath(path, folder)
            if own[pathKey(full)] ~= nil or own[pathKey(realPath(full))] ~= nil then
                return true
            end
            if exists(full) then
                return name == "/dev/stdin"
            end
        end
        return meansStandardInput(path)
    end
    local answers = {}
    return function(name)
        if type(name) ~= "string" or name == "" then
            return true
        end
        if not (answers[name] ~= nil) then
            answers[name] = decide(name)
        end
        return answers[name] == true
    end
end
return ____exports
