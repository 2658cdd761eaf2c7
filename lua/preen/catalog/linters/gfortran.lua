-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____gcc = require("preen.catalog.shared.gcc")
local gccParser = ____gcc.gccParser
local ____own_2Dfolder = require("preen.catalog.shared.own-folder")
local ownFolder = ____own_2Dfolder.ownFolder
local ____scratch = require("preen.catalog.shared.scratch")
local scratchFolder = ____scratch.scratchFolder
local ____c_2Dcompiler = require("preen.catalog.shared.c-compiler")
local GCC_OUTPUT = ____c_2Dcompiler.GCC_OUTPUT
____exports.default = {
    meta = {description = "Shows GNU Fortran's errors and warnings.", url = "https://gcc.gnu.org/fortran/", filetypes = {"fortran"}},
    command = "gfortran",
    args = function()
        local ____array_0 = __TS__SparseArrayNew(
            "-fsyntax-only",
            "-Wall",
            unpack(GCC_OUTPUT)
        )
        __TS__SparseArrayPush(
            ____array_0,
            "-J",
            scratchFolder("gfortran"),
            "$FILENAME"
        )
        return {__TS__SparseArraySpread(____array_0)}
    end,
    stdin = false,
    temp_file = true,
    real_path = true,
    cwd = ownFolder,
    env = {LANGUAGE = "en"},
    stream = "stderr",
    executes_code = false,
    positions = {unit = "byte"},
    parser = gccParser
}
return ____exports
