-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ____probe = require("preen.tool.probe")
local probe = ____probe.probe
local ____gcc = require("preen.catalog.shared.gcc")
local gccParser = ____gcc.gccParser
local COLUMN_UNIT = "--diag-column-unit"
____exports.default = {
    meta = {description = "Reports the errors and warnings of the slang SystemVerilog compiler.", url = "https://github.com/MikePopoloski/slang", filetypes = {"verilog", "systemverilog"}},
    command = "slang",
    args = {"-Weverything", "$FILENAME"},
    added_args = function(_self, ctx) return contains(
        probe(ctx, {"--help"}),
        COLUMN_UNIT
    ) and ({COLUMN_UNIT .. "=byte"}) or ({}) end,
    stdin = false,
    stream = "stderr",
    executes_code = false,
    positions = {unit = "byte"},
    parser = gccParser
}
return ____exports
