-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local ____github_2Dannotations = require("preen.catalog.shared.github-annotations")
local fromGithubAnnotations = ____github_2Dannotations.fromGithubAnnotations
____exports.default = {
    meta = {description = "Finds unsafe and suspicious Zig code.", url = "https://donisaac.github.io/zlint/", filetypes = {"zig"}},
    command = "zlint",
    args = {"--format", "github"},
    stdin = false,
    stream = "both",
    cwd = function(_self, ____bindingPattern0)
        local dirname
        dirname = ____bindingPattern0.dirname
        local ____opt_0 = findMarker(dirname, {"zlint.json", "build.zig"})
        return ____opt_0 and ____opt_0.folder or dirname
    end,
    executes_code = false,
    positions = {unit = "byte"},
    parser = fromGithubAnnotations()
}
return ____exports
