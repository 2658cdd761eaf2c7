-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____gcc = require("preen.catalog.shared.gcc")
local gccParser = ____gcc.gccParser
local ____code_2Dsigns = require("preen.catalog.shared.code-signs")
local CLANG_PLUGINS = ____code_2Dsigns.CLANG_PLUGINS
local ____compile_2Ddatabase = require("preen.catalog.shared.compile-database")
local buildFolder = ____compile_2Ddatabase.buildFolder
____exports.default = {
    meta = {description = "Finds bugs and dated style in C and C++ with Clang.", url = "https://clang.llvm.org/extra/clang-tidy/", filetypes = {
        "c",
        "cpp",
        "objc",
        "objcpp",
        "cuda"
    }},
    command = "clang-tidy",
    args = function(_self, ctx)
        local build = buildFolder(ctx)
        local ____array_0 = __TS__SparseArrayNew(
            "--quiet",
            unpack(build == nil and ({}) or ({"-p", build}))
        )
        __TS__SparseArrayPush(____array_0, "$FILENAME")
        return {__TS__SparseArraySpread(____array_0)}
    end,
    stdin = false,
    source = "clang-tidy",
    root_markers = {".clang-tidy", "compile_commands.json", "compile_flags.txt"},
    default_config = {flag = "--config-file=", names = {".clang-tidy"}},
    real_path = true,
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
