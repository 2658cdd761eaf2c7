-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____editorconfig = require("preen.catalog.shared.editorconfig")
local editorconfigExclusions = ____editorconfig.editorconfigExclusions
local ____own_2Dfolder = require("preen.catalog.shared.own-folder")
local ownFolder = ____own_2Dfolder.ownFolder
____exports.default = {
    meta = {description = "Formats Godot 4's GDScript.", url = "https://github.com/GDQuest/GDScript-formatter", filetypes = {"gdscript"}},
    command = "gdscript-formatter",
    preferred_root = ownFolder,
    root_markers = {".editorconfig"},
    ignore_lists = {editorconfigExclusions("gdscript_formatter_exclude")},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
