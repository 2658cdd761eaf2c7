-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____standardrb = require("preen.catalog.formatters.standardrb")
local formatter = ____standardrb.default
local ____rubocop = require("preen.catalog.shared.rubocop")
local rubocopFamily = ____rubocop.rubocopFamily
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks Ruby against the Standard style.", url = "https://github.com/standardrb/standard", filetypes = {"ruby"}}},
    sameProgramAs(formatter),
    rubocopFamily,
    {args = {
        "--no-fix",
        "--force-exclusion",
        "--stdin",
        "$FILENAME",
        "--format",
        "json"
    }, fix = formatter, auto = {
        job = "lint",
        commands = {"standardrb"},
        hooks = {"standard-ruby", "standard/rake", "standardrb/standard-ruby-action"},
        configs = {".standard.yml"},
        packages = {"gem:standard"}
    }}
)
return ____exports
