-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____editorconfig_2Dpath = require("preen.catalog.shared.editorconfig-path")
local pathForEditorconfig = ____editorconfig_2Dpath.pathForEditorconfig
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local ignoreFile = ____ignore_2Dlists.ignoreFile
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____printed_2Dtext = require("preen.catalog.shared.printed-text")
local withoutExtraNewline = ____printed_2Dtext.withoutExtraNewline
local ____config_2Droots = require("preen.catalog.shared.config-roots")
local nearestConfig = ____config_2Droots.nearestConfig
local ____own_2Dfolder = require("preen.catalog.shared.own-folder")
local ownFolder = ____own_2Dfolder.ownFolder
____exports.default = {
    meta = {description = "Formats KDL.", url = "https://github.com/hougesen/kdlfmt", install = "cargo install --locked kdlfmt", filetypes = {"kdl"}},
    command = "kdlfmt",
    args = {"format", "-"},
    real_path = pathForEditorconfig({instead_of = "-", args = {"$FILENAME"}}),
    read_output = withoutExtraNewline,
    ignore_lists = {ignoreFile(".kdlfmtignore")},
    local_dirs = NODE_BIN,
    default_config = {flag = "--config", position = 1, names = {"kdlfmt.kdl"}},
    preferred_root = function(____self, ctx) return nearestConfig(____self, ctx) or ownFolder(____self, ctx) end,
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
