-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____c_2Dcompiler = require("preen.catalog.shared.c-compiler")
local cCompiler = ____c_2Dcompiler.cCompiler
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Shows Clang's errors and warnings, with the flags of the project's compile database.", url = "https://clang.llvm.org/", filetypes = {"c", "cpp", "objc", "objcpp"}}},
    cCompiler("clang", {"-fno-caret-diagnostics", "-fno-color-diagnostics"})
)
return ____exports
