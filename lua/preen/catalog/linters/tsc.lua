-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____script_2Dfiletypes = require("preen.catalog.shared.script-filetypes")
local SCRIPT_FILETYPES = ____script_2Dfiletypes.SCRIPT_FILETYPES
local ____tsc = require("preen.catalog.shared.tsc")
local CHECKS_JAVASCRIPT = ____tsc.CHECKS_JAVASCRIPT
local tscFamily = ____tsc.tscFamily
____exports.default = __TS__ObjectAssign({meta = {description = "Checks the types of a TypeScript project.", url = "https://www.typescriptlang.org/", install = "npm install -g typescript", filetypes = {"typescript", "typescriptreact"}}}, tscFamily, {command = "tsc", executes_code = false, scope = "project", auto = {job = "types", filetypes = SCRIPT_FILETYPES, commands = {"tsc"}, needs = {CHECKS_JAVASCRIPT}}})
return ____exports
