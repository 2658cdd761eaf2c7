-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____mago = require("preen.catalog.shared.mago")
local magoExclusions = ____mago.magoExclusions
local magoProgram = ____mago.magoProgram
local ____code_2Dsigns = require("preen.catalog.shared.code-signs")
local naming = ____code_2Dsigns.naming
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Applies the safe fixes of Mago's PHP linter, then formats.", url = "https://github.com/carthage-software/mago", install = "cargo install --locked mago", filetypes = {"php"}}},
    magoProgram,
    {
        args = {"lint", "--fix", "--format-after-fix", "$FILENAME"},
        stdin = false,
        ignore_lists = magoExclusions("linter"),
        executes_code = naming({"mago.*"}, "hosts", "extends"),
        changes = "content"
    }
)
return ____exports
