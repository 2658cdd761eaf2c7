-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____terraform_validate = require("preen.catalog.linters.terraform_validate")
local terraform = ____terraform_validate.default
____exports.default = __TS__ObjectAssign({}, terraform, {meta = {description = "Checks that the file's OpenTofu module is valid and consistent.", url = "https://opentofu.org/docs/cli/commands/validate/", filetypes = {"terraform", "opentofu"}}, command = "tofu", source = "tofu validate", flags = {global = {"-chdir"}}})
return ____exports
