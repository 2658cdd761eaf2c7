-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____protolint = require("preen.catalog.linters.protolint")
local linter = ____protolint.default
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Applies the fixes of the protolint linter.", url = "https://github.com/yoheimuta/protolint", install = "pipx install protolint-bin", filetypes = {"proto"}}},
    sameProgramAs(linter),
    {
        args = {"lint", "-fix", "$FILENAME"},
        stdin = false,
        tmpfile_format = "preen_$RANDOM.proto",
        exit_codes = {0, 1},
        changes = "content"
    }
)
return ____exports
