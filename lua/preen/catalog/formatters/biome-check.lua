-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____biome_2Dformatter = require("preen.catalog.shared.biome-formatter")
local BIOME_FILETYPES = ____biome_2Dformatter.BIOME_FILETYPES
local biomeFormatter = ____biome_2Dformatter.biomeFormatter
____exports.default = __TS__ObjectAssign({meta = {description = "Formats with Biome, sorts imports and applies its safe lint fixes.", url = "https://biomejs.dev/reference/cli/#biome-check", install = "npm install -g @biomejs/biome", filetypes = BIOME_FILETYPES}}, biomeFormatter, {args = {"check", "--write", "--stdin-file-path", "$FILENAME"}, changes = "content"})
return ____exports
