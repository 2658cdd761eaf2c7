-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ____probe = require("preen.tool.probe")
local probe = ____probe.probe
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Sorts Tailwind CSS classes.", url = "https://github.com/avencera/rustywind", install = "npm install -g rustywind", filetypes = {
        "html",
        "javascriptreact",
        "typescriptreact",
        "vue",
        "svelte",
        "astro"
    }},
    command = "rustywind",
    args = function(_self, ctx) return contains(
        probe(ctx, {"--help"}),
        "--stdin-filename"
    ) and ({"--stdin", "--stdin-filename", "$FILENAME"}) or ({"--stdin"}) end,
    local_dirs = NODE_BIN,
    executes_code = false,
    side_effect_free = true,
    changes = "content"
}
return ____exports
