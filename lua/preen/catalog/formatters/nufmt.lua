-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local stringsAt = ____ignore_2Dlists.stringsAt
____exports.default = {
    meta = {description = "Formats Nushell scripts.", url = "https://github.com/nushell/nufmt", filetypes = {"nu"}},
    command = "nufmt",
    args = {"$FILENAME"},
    stdin = false,
    default_config = {flag = "--config", names = {"nufmt.nuon"}},
    ignore_lists = {{
        files = {"nufmt.nuon"},
        read = stringsAt({"exclude\"?%s*:%s*(%b[])"}),
        syntax = "gitignore"
    }},
    executes_code = false,
    changes = "layout"
}
return ____exports
