-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
function ____exports.goPackageOrFile(____bindingPattern0)
    local dirname
    dirname = ____bindingPattern0.dirname
    return findMarker(dirname, {"go.mod"}) == nil and "$FILENAME" or "$DIRNAME"
end
return ____exports
