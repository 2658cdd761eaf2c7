-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____gcc = require("preen.catalog.shared.gcc")
local gccParser = ____gcc.gccParser
local ____code_2Dsigns = require("preen.catalog.shared.code-signs")
local CLANG_PLUGINS = ____code_2Dsigns.CLANG_PLUGINS
____exports.default = {
    meta = {description = "Checks C++ for misuse of Qt.", url = "https://github.com/KDE/clazy", filetypes = {"cpp"}},
    command = "clazy-standalone",
    args = {"$FILENAME"},
    stdin = false,
    stream = "stderr",
    root_markers = {"compile_commands.json", "compile_flags.txt"},
    executes_code = CLANG_PLUGINS,
    positions = {},
    parser = gccParser
}
return ____exports
