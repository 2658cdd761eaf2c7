-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____shellcheck = require("preen.catalog.shared.shellcheck")
local shellcheckProgram = ____shellcheck.shellcheckProgram
local sourcesAnother = ____shellcheck.sourcesAnother
local ____unified_2Ddiff = require("preen.catalog.shared.unified-diff")
local applyUnifiedDiff = ____unified_2Ddiff.applyUnifiedDiff
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Applies the fixes that ShellCheck suggests.", url = "https://www.shellcheck.net/", filetypes = {"sh", "bash"}}},
    shellcheckProgram,
    {
        args = {"--format=diff", "-"},
        exit_codes = {0, 1},
        real_path = function(_self, ctx) return sourcesAnother(ctx) and ({instead_of = "-", args = {"$RELATIVE_FILEPATH"}}) or nil end,
        read_output = applyUnifiedDiff,
        side_effect_free = true,
        changes = "content"
    }
)
return ____exports
