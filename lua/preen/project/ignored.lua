-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____files = require("preen.util.files")
local fileStamp = ____files.fileStamp
local ____steady_2Ddisk = require("preen.util.steady-disk")
local remembered = ____steady_2Ddisk.remembered
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local markerIn = ____markers.markerIn
local stampOf = remembered(fileStamp)
local function sourcesOf(list, folders, configs)
    local isOnly = list.only == true
    local sources = {}
    for ____, folder in ipairs(folders) do
        do
            for ____, name in ipairs(list.files) do
                do
                    local path = ((folder == "/" and "" or folder) .. "/") .. name
                    local stamp = stampOf(path)
                    if stamp == "" then
                        goto __continue4
                    end
                    local read = require("preen.project.ignore-file").readIgnoreFile(path, stamp, list)
                    if (read.verdict or read.unreadable) == nil then
                        goto __continue4
                    end
                    sources[#sources + 1] = __TS__ObjectAssign(
                        {},
                        read,
                        {
                            folder = folder,
                            path = path,
                            isOverruled = findMarker(folder, list.unless_files or ({})) ~= nil
                        }
                    )
                    if isOnly then
                        return sources
                    end
                end
                ::__continue4::
            end
            if not isOnly and list.scope ~= "nearest" then
                goto __continue3
            end
            if markerIn(folder, isOnly and #configs == 0 and list.files or configs) ~= nil then
                break
            end
        end
        ::__continue3::
    end
    return sources
end
function ____exports.findLists(lists, folders, configs)
    return __TS__ArrayFilter(
        __TS__ArrayMap(
            lists,
            function(____, list) return {
                list = list,
                sources = sourcesOf(list, folders, configs)
            } end
        ),
        function(____, ____bindingPattern0)
            local sources
            sources = ____bindingPattern0.sources
            return #sources > 0
        end
    )
end
local function listingIn(____bindingPattern0, file)
    local sources
    local list
    list = ____bindingPattern0.list
    sources = ____bindingPattern0.sources
    for ____, ____value in ipairs(sources) do
        local folder = ____value.folder
        local path = ____value.path
        local verdict = ____value.verdict
        local patterns = ____value.patterns
        local unreadable = ____value.unreadable
        local isOverruled = ____value.isOverruled
        do
            if isOverruled then
                goto __continue16
            end
            if verdict == nil then
                return {path = path, unreadable = unreadable}
            end
            local isNamed = verdict(string.sub(
                file,
                #folder + (__TS__StringEndsWith(folder, "/") and 1 or 2)
            ))
            if list.only == true then
                local ____temp_0
                if isNamed == true then
                    ____temp_0 = nil
                else
                    ____temp_0 = {path = path, only = patterns}
                end
                return ____temp_0
            end
            if isNamed == true then
                return {path = path}
            end
            if isNamed == false and list.scope == "layered" then
                break
            end
        end
        ::__continue16::
    end
    return nil
end
function ____exports.findListing(found, file, counts)
    for ____, each in ipairs(found) do
        local listing = listingIn(each, file)
        if listing ~= nil and counts(each.list) then
            return listing
        end
    end
    return nil
end
return ____exports
