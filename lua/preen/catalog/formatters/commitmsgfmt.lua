-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____own_2Dfolder = require("preen.catalog.shared.own-folder")
local ownFolder = ____own_2Dfolder.ownFolder
____exports.default = {
    meta = {description = "Wraps commit messages, sparing lists, code and trailers.", url = "https://gitlab.com/mkjeldsen/commitmsgfmt", filetypes = {"gitcommit"}},
    command = "commitmsgfmt",
    cwd = ownFolder,
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
