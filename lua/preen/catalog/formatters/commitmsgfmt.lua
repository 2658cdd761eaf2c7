-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Wraps commit messages, sparing lists, code and trailers.", url = "https://gitlab.com/mkjeldsen/commitmsgfmt", filetypes = {"gitcommit"}},
    command = "commitmsgfmt",
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
