-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____remark = require("preen.catalog.shared.remark")
local remarkProgram = ____remark.remarkProgram
____exports.default = __TS__ObjectAssign({meta = {description = "Rewrites Markdown with remark and the project's plugins.", url = "https://github.com/remarkjs/remark/tree/main/packages/remark-cli", install = "npm install -g remark-cli", filetypes = {"markdown"}}}, remarkProgram, {args = {"--no-color", "--silent", "--file-path", "$FILENAME"}, changes = "content"})
return ____exports
