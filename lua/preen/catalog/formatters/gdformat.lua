-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Formats GDScript.", url = "https://github.com/Scony/godot-gdscript-toolkit", install = "pipx install gdtoolkit", filetypes = {"gdscript"}},
    command = "gdformat",
    args = {"-"},
    local_dirs = VIRTUALENV_BIN,
    root_markers = {"gdformatrc", ".gdformatrc"},
    executes_code = {{file = "*gdformatrc", pattern = "!"}},
    changes = "layout"
}
return ____exports
