-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____probe = require("preen.tool.probe")
local probe = ____probe.probe
____exports.default = {
    meta = {description = "Formats Roc.", url = "https://github.com/roc-lang/roc", filetypes = {"roc"}},
    command = "roc",
    args = function(_self, ctx) return matches(
        probe(ctx, {"help"}),
        "\n%s+fmt%s"
    ) and ({"fmt", "--stdin"}) or ({"format", "--stdin", "--stdout"}) end,
    executes_code = false,
    side_effect_free = true,
    changes = "content"
}
return ____exports
