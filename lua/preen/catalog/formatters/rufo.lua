-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local commaSeparated = ____ignore_2Dlists.commaSeparated
____exports.default = {
    meta = {description = "Formats Ruby and keeps most of the author's layout.", url = "https://github.com/ruby-formatter/rufo", filetypes = {"ruby"}},
    command = "rufo",
    args = {"--filename=$FILENAME"},
    exit_codes = {0, 3},
    root_markers = {".rufo"},
    executes_code = {".rufo"},
    side_effect_free = true,
    changes = "layout",
    ignore_lists = {{
        files = {".rufo"},
        syntax = "glob",
        read = function(text) return commaSeparated((string.match("\n" .. text, "\n%s*excludes%s+%[([^\n]*)%]")) or "") end
    }}
}
return ____exports
