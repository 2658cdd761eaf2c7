-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____editorconfig_2Dpath = require("preen.catalog.shared.editorconfig-path")
local pathForEditorconfig = ____editorconfig_2Dpath.pathForEditorconfig
____exports.default = {
    meta = {description = "Formats F#.", url = "https://github.com/fsprojects/fantomas", filetypes = {"fsharp"}},
    command = "fantomas",
    args = {"$FILENAME"},
    stdin = false,
    real_path = pathForEditorconfig(true),
    root_markers = {".fantomasignore", ".editorconfig"},
    ignore_lists = {{files = {".fantomasignore"}, syntax = "gitignore"}},
    executes_code = false,
    changes = "layout"
}
return ____exports
