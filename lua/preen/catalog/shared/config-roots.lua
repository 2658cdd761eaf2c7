-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____markers = require("preen.project.markers")
local markerIn = ____markers.markerIn
local projectFolders = ____markers.projectFolders
function ____exports.configFolders(____bindingPattern0, ____bindingPattern1)
    local config
    config = ____bindingPattern0.default_config
    local dirname
    dirname = ____bindingPattern1.dirname
    return __TS__ArrayFilter(
        projectFolders(dirname),
        function(____, folder) return markerIn(folder, config and config.names or ({})) ~= nil end
    )
end
function ____exports.nearestConfig(____self, ctx)
    return ____exports.configFolders(____self, ctx)[1]
end
function ____exports.outermostConfig(ownRoot)
    if ownRoot == nil then
        ownRoot = {}
    end
    return function(____self, ctx)
        local folders = ____exports.configFolders(____self, ctx)
        return __TS__ArrayFind(
            folders,
            function(____, folder) return markerIn(folder, ownRoot) ~= nil end
        ) or folders[#folders]
    end
end
return ____exports
