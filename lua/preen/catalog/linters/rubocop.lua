-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____rubocop = require("preen.catalog.formatters.rubocop")
local formatter = ____rubocop.default
local ____rubocop = require("preen.catalog.shared.rubocop")
local FIX_OPTIONS = ____rubocop.FIX_OPTIONS
local mutedOptions = ____rubocop.mutedOptions
local REPORT_OPTIONS = ____rubocop.REPORT_OPTIONS
local rubocopFamily = ____rubocop.rubocopFamily
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
local ____temp_2 = {description = "Checks Ruby against the community's style guide and for likely mistakes.", url = "https://github.com/rubocop/rubocop", filetypes = {"ruby"}}
local ____sameProgramAs_result_3 = sameProgramAs(formatter)
local ____rubocopFamily_4 = rubocopFamily
local ____temp_5 = {after = "# rubocop:disable %s"}
local ____temp_6 = {
    "--format",
    "json",
    "--force-exclusion",
    "--server",
    "--stdin",
    "$FILENAME"
}
local ____TS__ObjectAssign_result_7 = __TS__ObjectAssign({}, rubocopFamily.positions, {bom = "counted"})
local ____mutedOptions_1 = mutedOptions
local ____array_0 = __TS__SparseArrayNew(unpack(REPORT_OPTIONS))
__TS__SparseArrayPush(
    ____array_0,
    unpack(FIX_OPTIONS)
)
____exports.default = __TS__ObjectAssign(
    {meta = ____temp_2},
    ____sameProgramAs_result_3,
    ____rubocopFamily_4,
    {
        suppress = ____temp_5,
        args = ____temp_6,
        positions = ____TS__ObjectAssign_result_7,
        muted_settings = ____mutedOptions_1(__TS__SparseArraySpread(____array_0)),
        fix = formatter,
        paths = {instead_of = {"--server", "--stdin", "$FILENAME"}},
        daemon = formatter.daemon,
        one_at_a_time = true,
        auto = {
            job = "lint",
            commands = {"rubocop"},
            hooks = {"RuboCop::RakeTask", "reviewdog/action-rubocop"},
            configs = {".rubocop.yml"},
            packages = {"gem:rubocop"},
            order = 1,
            flags = {files = {"-c", "--config"}}
        }
    }
)
return ____exports
