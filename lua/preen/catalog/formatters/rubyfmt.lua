-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local ignoreFile = ____ignore_2Dlists.ignoreFile
____exports.default = {
    meta = {description = "Formats Ruby in one fixed style.", url = "https://github.com/fables-tales/rubyfmt", filetypes = {"ruby"}},
    command = "rubyfmt",
    executes_code = false,
    side_effect_free = true,
    changes = "layout",
    ignore_lists = {ignoreFile(".rubyfmtignore")}
}
return ____exports
