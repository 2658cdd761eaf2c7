-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____mago = require("preen.catalog.shared.mago")
local magoExclusions = ____mago.magoExclusions
local magoProgram = ____mago.magoProgram
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Formats PHP with the Mago toolchain.", url = "https://github.com/carthage-software/mago", install = "cargo install --locked mago", filetypes = {"php"}}},
    magoProgram,
    {
        args = {"format", "--stdin-input"},
        ignore_lists = magoExclusions("formatter"),
        executes_code = false,
        side_effect_free = true,
        changes = "layout"
    }
)
return ____exports
