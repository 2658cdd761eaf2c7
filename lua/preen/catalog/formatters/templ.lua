-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats templ components.", url = "https://templ.guide/developer-tools/cli/", filetypes = {"templ"}},
    command = "templ",
    args = {"fmt", "-stdin-filepath", "$FILENAME"},
    root_markers = {"go.mod"},
    executes_code = true,
    changes = "content"
}
return ____exports
