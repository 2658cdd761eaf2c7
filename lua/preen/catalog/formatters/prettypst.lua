-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local CONFIG = "prettypst.toml"
____exports.default = {
    meta = {description = "Formats Typst in a chosen style.", url = "https://github.com/antonWetzel/prettypst", filetypes = {"typst"}},
    command = "prettypst",
    args = function(_self, ____bindingPattern0)
        local dirname
        dirname = ____bindingPattern0.dirname
        return {
            "--use-std-in",
            "--use-std-out",
            unpack(findMarker(dirname, {CONFIG}) == nil and ({}) or ({"--use-configuration"}))
        }
    end,
    root_markers = {CONFIG},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
