-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ____probe = require("preen.tool.probe")
local probe = ____probe.probe
local ____new_2Dfolder = require("preen.catalog.shared.new-folder")
local nameInExistingFolder = ____new_2Dfolder.nameInExistingFolder
function ____exports.sqlfluffInput(ctx)
    return contains(
        probe(ctx, {"lint", "--help"}),
        "--stdin-filename"
    ) and ({
        "--stdin-filename",
        nameInExistingFolder(ctx),
        "-"
    }) or ({"-"})
end
return ____exports
