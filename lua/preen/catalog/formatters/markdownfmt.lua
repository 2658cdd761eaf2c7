-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Markdown in one fixed style.", url = "https://github.com/shurcooL/markdownfmt", filetypes = {"markdown"}},
    command = "markdownfmt",
    executes_code = false,
    side_effect_free = true,
    changes = "content"
}
return ____exports
