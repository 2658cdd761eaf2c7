-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Godot 4's GDScript.", url = "https://github.com/GDQuest/GDScript-formatter", filetypes = {"gdscript"}},
    command = "gdscript-formatter",
    root_markers = {".editorconfig"},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
