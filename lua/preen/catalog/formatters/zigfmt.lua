-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ____probe = require("preen.tool.probe")
local probe = ____probe.probe
local ____paths = require("preen.util.paths")
local extensionOf = ____paths.extensionOf
____exports.default = {
    meta = {description = "Formats Zig and ZON.", url = "https://ziglang.org", filetypes = {"zig", "zon"}},
    command = "zig",
    args = function(_self, ctx) return extensionOf(ctx.filename) == "zon" and contains(
        probe(ctx, {"fmt", "--help"}),
        "--zon"
    ) and ({"fmt", "--stdin", "--zon"}) or ({"fmt", "--stdin"}) end,
    executes_code = false,
    side_effect_free = true,
    changes = "content",
    auto = {standard = true, manifests = {"build.zig"}, commands = {"zig fmt"}, hooks = {"zig"}}
}
return ____exports
