-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayJoin = ____lualib.__TS__ArrayJoin
local ____exports = {}
local ____range_2Doffsets = require("preen.tool.range-offsets")
local rangeLines = ____range_2Doffsets.rangeLines
____exports.default = {
    meta = {description = "Formats Julia in one fixed style.", url = "https://github.com/fredrikekre/Runic.jl", filetypes = {"julia"}},
    command = "runic",
    range_args = function(_self, ctx) return {"--lines=" .. __TS__ArrayJoin(
        rangeLines(ctx),
        ":"
    )} end,
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
