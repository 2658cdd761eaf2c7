-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____tsc = require("preen.catalog.shared.tsc")
local tscFamily = ____tsc.tscFamily
____exports.default = __TS__ObjectAssign({meta = {description = "Checks the types of a TypeScript project.", url = "https://www.typescriptlang.org/", install = "npm install -g typescript", filetypes = {"typescript", "typescriptreact"}}}, tscFamily, {command = "tsc", executes_code = false, scope = "project", auto = {job = "types", commands = {"tsc"}}})
return ____exports
