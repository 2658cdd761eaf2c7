-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local ____biome_2Dformatter = require("preen.catalog.shared.biome-formatter")
local BIOME_CONFIG_NAMES = ____biome_2Dformatter.BIOME_CONFIG_NAMES
local BIOME_EVIDENCE = ____biome_2Dformatter.BIOME_EVIDENCE
local BIOME_FILETYPES = ____biome_2Dformatter.BIOME_FILETYPES
local biomeFormatter = ____biome_2Dformatter.biomeFormatter
local biomeIgnoreLists = ____biome_2Dformatter.biomeIgnoreLists
local ____script_2Dfiletypes = require("preen.catalog.shared.script-filetypes")
local SCRIPT_FILETYPES = ____script_2Dfiletypes.SCRIPT_FILETYPES
local function indentArgs(____self, ctx)
    local ____opt_0 = ____self.options
    if (____opt_0 and ____opt_0.buffer_indent) == false then
        return {}
    end
    local ____opt_2 = ____self.default_config
    if (____opt_2 and ____opt_2.path) ~= nil or findMarker(ctx.dirname, BIOME_CONFIG_NAMES) ~= nil then
        return {}
    end
    return {
        "--indent-style",
        ctx.expandtab and "space" or "tab",
        "--indent-width",
        tostring(ctx.shiftwidth)
    }
end
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Formats JavaScript, TypeScript, JSON, CSS and GraphQL.", url = "https://biomejs.dev/reference/cli/#biome-format", install = "npm install -g @biomejs/biome", filetypes = BIOME_FILETYPES}},
    biomeFormatter,
    {
        args = function(____self, ctx) return {
            "format",
            "--stdin-file-path",
            "$FILENAME",
            unpack(indentArgs(____self, ctx))
        } end,
        changes = "layout",
        paths = {instead_of = {"--stdin-file-path", "$FILENAME"}, args = {"--reporter=github", "--no-errors-on-unmatched", "--max-diagnostics=none"}, changed = {"^::error title=format,file=(.-),line="}, write_args = {"--no-errors-on-unmatched", "--write"}},
        auto = __TS__ObjectAssign({options = {buffer_indent = false}, commands = {"biome format !--formatter-enabled=false", "biome check !--formatter-enabled=false", "biome ci !--formatter-enabled=false"}, hooks = {"biome-format", "biome-check", "biome-ci", "biome"}}, BIOME_EVIDENCE, {unless = {{file = "biome.*", key = "formatter.enabled", is = "false"}, {file = "biome.*", key = "javascript.formatter.enabled", is = "false", filetypes = SCRIPT_FILETYPES}, {file = "biome.*", key = "json.formatter.enabled", is = "false", filetypes = {"json", "jsonc"}}, {file = "biome.*", key = "css.formatter.enabled", is = "false", filetypes = {"css"}}}}),
        ignore_lists = biomeIgnoreLists("files", "formatter")
    }
)
return ____exports
