-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____files = require("preen.util.files")
local fileStamp = ____files.fileStamp
local ____paths = require("preen.util.paths")
local relativePath = ____paths.relativePath
local ____steady_2Ddisk = require("preen.util.steady-disk")
local remembered = ____steady_2Ddisk.remembered
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local markerIn = ____markers.markerIn
local projectFolders = ____markers.projectFolders
local stampOf = remembered(fileStamp)
local function listingIn(list, file, folders, configs)
    local isOnly = list.only == true
    for ____, folder in ipairs(folders) do
        do
            for ____, name in ipairs(list.files) do
                do
                    local path = ((folder == "/" and "" or folder) .. "/") .. name
                    local stamp = stampOf(path)
                    if stamp == "" then
                        goto __continue4
                    end
                    local ____require_result_readIgnoreFile_result_0 = require("preen.project.ignore-file").readIgnoreFile(path, stamp, list)
                    local verdict = ____require_result_readIgnoreFile_result_0.verdict
                    local patterns = ____require_result_readIgnoreFile_result_0.patterns
                    local unreadable = ____require_result_readIgnoreFile_result_0.unreadable
                    if isOnly and verdict ~= nil then
                        local ____temp_1
                        if verdict(relativePath(file, folder)) == true then
                            ____temp_1 = nil
                        else
                            ____temp_1 = {path = path, only = patterns}
                        end
                        return ____temp_1
                    end
                    local ignored = unreadable ~= nil or verdict and verdict(relativePath(file, folder))
                    if ignored == false and list.scope == "layered" then
                        return nil
                    end
                    if ignored == true and findMarker(folder, list.unless_files or ({})) == nil then
                        return {path = path, unreadable = unreadable}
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
    return nil
end
function ____exports.findListing(lists, file, configs, counts)
    local folders = projectFolders(vim.fs.dirname(file))
    for ____, list in ipairs(lists) do
        local listing = listingIn(list, file, folders, configs)
        if listing ~= nil and counts(list) then
            return listing
        end
    end
    return nil
end
return ____exports
