-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____probe = require("preen.tool.probe")
local probe = ____probe.probe
local ____biome_2Dformatter = require("preen.catalog.shared.biome-formatter")
local biomeFormatter = ____biome_2Dformatter.biomeFormatter
local ____script_2Dfiletypes = require("preen.catalog.shared.script-filetypes")
local SCRIPT_FILETYPES = ____script_2Dfiletypes.SCRIPT_FILETYPES
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Sorts imports with Biome, without formatting or lint fixes.", url = "https://biomejs.dev/reference/cli/#biome-check", install = "npm install -g @biomejs/biome", filetypes = SCRIPT_FILETYPES}},
    biomeFormatter,
    {
        args = function(_self, ctx) return {
            "check",
            "--write",
            "--formatter-enabled=false",
            "--linter-enabled=false",
            matches(
                probe(ctx, {"--version"}),
                "Version: 1%."
            ) and "--organize-imports-enabled=true" or "--assist-enabled=true",
            "--stdin-file-path",
            "$FILENAME"
        } end,
        changes = "content"
    }
)
return ____exports
