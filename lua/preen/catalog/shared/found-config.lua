-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local projectFolders = ____markers.projectFolders
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
function ____exports.projectConfig(____bindingPattern0, names)
    local dirname
    dirname = ____bindingPattern0.dirname
    local found = findMarker(dirname, names)
    return found ~= nil and __TS__ArrayIncludes(
        projectFolders(dirname),
        found.folder
    ) and found or nil
end
function ____exports.configArgs(ctx, flag, names)
    local ____opt_0 = ____exports.projectConfig(ctx, names)
    local path = ____opt_0 and ____opt_0.path
    if path == nil then
        return {}
    end
    return matches(flag, "=$") and ({flag .. path}) or ({flag, path})
end
return ____exports
