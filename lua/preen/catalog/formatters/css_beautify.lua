-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____js_2Dbeautify = require("preen.catalog.shared.js-beautify")
local JS_BEAUTIFY_URL = ____js_2Dbeautify.JS_BEAUTIFY_URL
local jsBeautifyFamily = ____js_2Dbeautify.jsBeautifyFamily
____exports.default = __TS__ObjectAssign({meta = {description = "Indents and spaces CSS.", url = JS_BEAUTIFY_URL, install = "npm install -g js-beautify", filetypes = {"css", "scss", "less"}}, command = "css-beautify"}, jsBeautifyFamily, {changes = "layout"})
return ____exports
