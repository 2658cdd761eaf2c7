-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____ruff = require("preen.catalog.shared.ruff")
local RUFF_FIX_PATHS = ____ruff.RUFF_FIX_PATHS
local ruffProgram = ____ruff.ruffProgram
____exports.default = __TS__ObjectAssign({meta = {description = "Sorts Python imports with Ruff.", url = "https://docs.astral.sh/ruff/", install = "pipx install ruff", filetypes = {"python"}}}, ruffProgram, {args = {
    "check",
    "--fix",
    "--force-exclude",
    "--select=I001",
    "--exit-zero",
    "--no-cache",
    "--stdin-filename",
    "$FILENAME",
    "-"
}, side_effect_free = true, changes = "content", paths = RUFF_FIX_PATHS})
return ____exports
