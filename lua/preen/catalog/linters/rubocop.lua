-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____rubocop = require("preen.catalog.formatters.rubocop")
local formatter = ____rubocop.default
local ____rubocop = require("preen.catalog.shared.rubocop")
local rubocopFamily = ____rubocop.rubocopFamily
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks Ruby against the community's style guide and for likely mistakes.", url = "https://github.com/rubocop/rubocop", filetypes = {"ruby"}}},
    sameProgramAs(formatter),
    rubocopFamily,
    {
        suppress = {after = "# rubocop:disable %s"},
        args = {
            "--format",
            "json",
            "--force-exclusion",
            "--server",
            "--stdin",
            "$FILENAME"
        },
        fix = formatter,
        paths = {instead_of = {"--server", "--stdin", "$FILENAME"}},
        daemon = formatter.daemon,
        one_at_a_time = true,
        auto = {
            job = "lint",
            commands = {"rubocop"},
            configs = {".rubocop.yml"},
            packages = {"gem:rubocop"},
            order = 1,
            flags = {files = {"-c", "--config"}}
        }
    }
)
return ____exports
