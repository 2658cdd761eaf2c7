-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____gcc = require("preen.catalog.shared.gcc")
local gccParser = ____gcc.gccParser
local ____code_2Dsigns = require("preen.catalog.shared.code-signs")
local CLANG_PLUGINS = ____code_2Dsigns.CLANG_PLUGINS
____exports.default = {
    meta = {description = "Finds bugs and dated style in C and C++ with Clang.", url = "https://clang.llvm.org/extra/clang-tidy/", filetypes = {
        "c",
        "cpp",
        "objc",
        "objcpp",
        "cuda"
    }},
    command = "clang-tidy",
    args = {"--quiet", "$FILENAME"},
    stdin = false,
    source = "clang-tidy",
    root_markers = {".clang-tidy", "compile_commands.json", "compile_flags.txt"},
    default_config = {flag = "--config-file=", names = {".clang-tidy"}},
    executes_code = {
        {file = ".clang-tidy", pattern = "ExtraArgs"},
        unpack(CLANG_PLUGINS)
    },
    positions = {},
    parser = gccParser,
    paths = {instead_of = {"$FILENAME"}},
    auto = {commands = {"clang-tidy", "run-clang-tidy"}, configs = {".clang-tidy"}}
}
return ____exports
