-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ____probe = require("preen.tool.probe")
local probe = ____probe.probe
local ____paths = require("preen.util.paths")
local extensionOf = ____paths.extensionOf
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Formats ReScript.", url = "https://rescript-lang.org/", install = "npm install -g rescript", filetypes = {"rescript"}},
    command = "rescript",
    args = function(_self, ctx) return {
        "format",
        contains(
            probe(ctx, {"format", "--help"}),
            "--stdin"
        ) and "--stdin" or "-stdin",
        extensionOf(ctx.filename) == "resi" and ".resi" or ".res"
    } end,
    local_dirs = NODE_BIN,
    root_markers = {"rescript.json", "bsconfig.json"},
    require_cwd = true,
    executes_code = false,
    changes = "layout"
}
return ____exports
