-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Crystal.", url = "https://crystal-lang.org/", filetypes = {"crystal"}},
    command = "crystal",
    args = {"tool", "format", "-"},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
