-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____mago_lint = require("preen.catalog.linters.mago_lint")
local lint = ____mago_lint.default
local ____mago = require("preen.catalog.shared.mago")
local magoExclusions = ____mago.magoExclusions
____exports.default = __TS__ObjectAssign(
    {},
    lint,
    {
        meta = __TS__ObjectAssign({}, lint.meta, {description = "Finds type errors and faulty logic in PHP."}),
        args = {"--colors=never", "analyze", "--reporting-format=short", "$FILENAME"},
        ignore_lists = magoExclusions("analyzer")
    }
)
return ____exports
