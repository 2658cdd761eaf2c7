-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____files = require("preen.util.files")
local IS_WINDOWS = ____files.IS_WINDOWS
local ____go_2Dtoolchain = require("preen.catalog.shared.go-toolchain")
local goCompilerParser = ____go_2Dtoolchain.goCompilerParser
local goModuleLinter = ____go_2Dtoolchain.goModuleLinter
local goModuleOrFile = ____go_2Dtoolchain.goModuleOrFile
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Shows the Go compiler's errors for a module.", url = "https://pkg.go.dev/cmd/go", filetypes = {"go"}}},
    goModuleLinter,
    {
        command = "go",
        args = function(_self, ctx) return {
            "build",
            "-gcflags=-e",
            "-o",
            IS_WINDOWS and "NUL" or "/dev/null",
            goModuleOrFile(ctx)
        } end,
        stream = "stderr",
        exit_codes = {0, 1, 2},
        source = "go build",
        parser = goCompilerParser,
        scope = "project",
        flags = {global = {"-C"}}
    }
)
return ____exports
