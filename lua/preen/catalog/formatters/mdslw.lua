-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Wraps Markdown with one sentence on each line.", url = "https://github.com/razziel89/mdslw", filetypes = {"markdown"}},
    command = "mdslw",
    args = {"--stdin-filepath", "$FILENAME"},
    root_markers = {".mdslw.toml"},
    executes_code = true,
    changes = "layout"
}
return ____exports
