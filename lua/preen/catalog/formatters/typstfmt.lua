-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Typst. No longer developed; typstyle takes its place.", url = "https://github.com/astrale-sharp/typstfmt", filetypes = {"typst"}, deprecated = true},
    command = "typstfmt",
    root_markers = {"typstfmt.toml", ".typstfmt.toml"},
    executes_code = false,
    changes = "layout"
}
return ____exports
