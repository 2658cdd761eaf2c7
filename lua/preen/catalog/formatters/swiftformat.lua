-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayJoin = ____lualib.__TS__ArrayJoin
local ____exports = {}
local ____range_2Doffsets = require("preen.tool.range-offsets")
local rangeLines = ____range_2Doffsets.rangeLines
____exports.default = {
    meta = {description = "Formats Swift by a configurable set of rules.", url = "https://github.com/nicklockwood/SwiftFormat", filetypes = {"swift"}},
    command = "swiftformat",
    args = {"--stdinpath", "$FILENAME"},
    range_args = function(_self, ctx) return {
        "--stdinpath",
        "$FILENAME",
        "--linerange",
        __TS__ArrayJoin(
            rangeLines(ctx),
            ","
        )
    } end,
    root_markers = {".swiftformat", "Package.swift", "buildServer.json"},
    default_config = {flag = "--config", names = {".swiftformat"}},
    executes_code = false,
    changes = "content"
}
return ____exports
