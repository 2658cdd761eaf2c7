-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local inverted = ____ignore_2Dlists.inverted
local ownPaths = ____ignore_2Dlists.ownPaths
local ____script_2Dfiletypes = require("preen.catalog.shared.script-filetypes")
local SCRIPT_FILETYPES = ____script_2Dfiletypes.SCRIPT_FILETYPES
____exports.BIOME_CONFIG_NAMES = {"biome.json", "biome.jsonc", ".biome.json", ".biome.jsonc"}
local ____array_0 = __TS__SparseArrayNew(unpack(SCRIPT_FILETYPES))
__TS__SparseArrayPush(
    ____array_0,
    "json",
    "jsonc",
    "css",
    "graphql"
)
____exports.BIOME_FILETYPES = {__TS__SparseArraySpread(____array_0)}
function ____exports.biomeIgnoreLists(...)
    local sections = {...}
    local files = ____exports.BIOME_CONFIG_NAMES
    return __TS__ArrayFlatMap(
        sections,
        function(____, section) return {
            {files = files, keys = {section .. ".includes"}, read = inverted, syntax = "glob"},
            {
                files = files,
                keys = {section .. ".ignore"},
                read = function(pattern) return {__TS__StringStartsWith(pattern, "./") and pattern or "**/" .. pattern} end,
                syntax = "glob"
            },
            ownPaths(
                files,
                {section .. ".includes"},
                function(pattern) return __TS__StringStartsWith(pattern, "!") and ({}) or ({pattern}) end
            ),
            ownPaths(
                files,
                {section .. ".include"},
                function(pattern) return {__TS__StringStartsWith(pattern, "./") and pattern or "**/" .. pattern} end
            )
        } end
    )
end
____exports.BIOME_EVIDENCE = {configs = {"biome.json", "biome.jsonc"}, packages = {"npm:@biomejs/biome"}}
____exports.biomeFormatter = {
    command = "biome",
    in_place_flags = {["--stdin-file-path"] = {"--write"}},
    local_dirs = NODE_BIN,
    default_config = {flag = "--config-path=", position = 1, names = ____exports.BIOME_CONFIG_NAMES},
    ignore_lists = ____exports.biomeIgnoreLists("files"),
    skip_lines = {"was not formatted because", "is currently disabled", "was not fixed because"},
    executes_code = false,
    side_effect_free = true
}
return ____exports
