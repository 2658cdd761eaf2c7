-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Rewrites GitHub-flavoured Markdown in pandoc's own style.", url = "https://pandoc.org/", filetypes = {"markdown"}},
    command = "pandoc",
    args = {"--from=gfm", "--to=gfm", "--standalone", "--wrap=preserve"},
    executes_code = false,
    changes = "content",
    side_effect_free = true
}
return ____exports
