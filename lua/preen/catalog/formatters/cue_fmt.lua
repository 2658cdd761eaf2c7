-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats CUE.", url = "https://cuelang.org", install = "go install cuelang.org/go/cmd/cue@latest", filetypes = {"cue"}},
    command = "cue",
    args = {"fmt", "-"},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
