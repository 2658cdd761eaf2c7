-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____tsc = require("preen.catalog.shared.tsc")
local tscFamily = ____tsc.tscFamily
____exports.default = __TS__ObjectAssign({meta = {description = "Checks the types of a Vue project, with its templates.", url = "https://github.com/vuejs/language-tools", install = "npm install -g vue-tsc", filetypes = {"vue", "typescript", "typescriptreact"}}}, tscFamily, {command = "vue-tsc", executes_code = true, scope = "project", auto = {job = "types", commands = {"vue-tsc"}}})
return ____exports
