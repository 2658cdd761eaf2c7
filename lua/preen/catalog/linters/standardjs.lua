-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____standardjs = require("preen.catalog.formatters.standardjs")
local formatter = ____standardjs.default
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
local ____standard = require("preen.catalog.shared.standard")
local standardFamily = ____standard.standardFamily
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks JavaScript against the Standard style.", url = "https://standardjs.com", install = "npm install -g standard", filetypes = {"javascript", "javascriptreact"}}},
    sameProgramAs(formatter),
    standardFamily,
    {args = {"--stdin"}, fix = formatter, auto = {job = "lint", commands = {"standard"}, configs = {{file = "package.json", key = "standard"}}, packages = {"npm:standard"}}}
)
return ____exports
