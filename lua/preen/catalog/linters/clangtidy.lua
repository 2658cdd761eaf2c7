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
local BUILD_FOLDERS = ____compile_2Ddatabase.BUILD_FOLDERS
local buildFolder = ____compile_2Ddatabase.buildFolder
local ____temp_2 = {description = "Finds bugs and dated style in C and C++ with Clang.", url = "https://clang.llvm.org/extra/clang-tidy/", filetypes = {
    "c",
    "cpp",
    "objc",
    "objcpp",
    "cuda"
}}
local function ____temp_3(_self, ctx)
    local build = buildFolder(ctx)
    local ____array_0 = __TS__SparseArrayNew(
        "--quiet",
        unpack(build == nil and ({}) or ({"-p", build}))
    )
    __TS__SparseArrayPush(____array_0, "$FILENAME")
    return {__TS__SparseArraySpread(____array_0)}
end
local ____temp_4 = {".clang-tidy", "compile_commands.json", "compile_flags.txt"}
local ____temp_5 = {flag = "--config-file=", names = {".clang-tidy"}}
local ____array_1 = __TS__SparseArrayNew(
    {file = ".clang-tidy", pattern = "ExtraArgs"},
    unpack(CLANG_PLUGINS)
)
__TS__SparseArrayPush(
    ____array_1,
    unpack(BUILD_FOLDERS)
)
____exports.default = {
    meta = ____temp_2,
    command = "clang-tidy",
    args = ____temp_3,
    stdin = false,
    source = "clang-tidy",
    root_markers = ____temp_4,
    default_config = ____temp_5,
    real_path = true,
    executes_code = {__TS__SparseArraySpread(____array_1)},
    positions = {},
    parser = gccParser,
    paths = {instead_of = {"$FILENAME"}},
    auto = {commands = {"clang-tidy", "run-clang-tidy"}, configs = {".clang-tidy"}}
}
return ____exports
