-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____editorconfig_2Dpath = require("preen.catalog.shared.editorconfig-path")
local pathForEditorconfig = ____editorconfig_2Dpath.pathForEditorconfig
local ____muted_2Dsettings = require("preen.catalog.shared.muted-settings")
local mutingKey = ____muted_2Dsettings.mutingKey
____exports.JS_BEAUTIFY_URL = "https://github.com/beautifier/js-beautify"
____exports.jsBeautifyFamily = {
    args = {"--editorconfig", "--file", "-"},
    local_dirs = NODE_BIN,
    root_markers = {".jsbeautifyrc", ".editorconfig"},
    default_config = {flag = "--config", names = {".jsbeautifyrc"}},
    real_path = pathForEditorconfig({instead_of = "-", args = {"$FILENAME"}}),
    muted_settings = __TS__ArrayFlatMap(
        {"replace", "outfile"},
        function(____, key) return mutingKey({".jsbeautifyrc"}, key) end
    ),
    executes_code = false,
    side_effect_free = true
}
return ____exports
