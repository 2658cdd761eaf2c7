-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
local ____robocop = require("preen.catalog.linters.robocop")
local linter = ____robocop.default
local ____muted_2Dsettings = require("preen.catalog.shared.muted-settings")
local mutingSwitches = ____muted_2Dsettings.mutingSwitches
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Formats Robot Framework code, from Robocop 6.", url = "https://github.com/MarketSquare/robotframework-robocop", install = "pipx install robotframework-robocop", filetypes = {"robot"}}},
    sameProgramAs(linter),
    {
        args = {"format", "--no-cache", "$FILENAME"},
        stdin = false,
        muted_settings = mutingSwitches({"robocop.toml", "robot.toml", "pyproject.toml"}, "%[tool%.robocop%.format", {"check", "diff"}),
        changes = "content"
    }
)
return ____exports
