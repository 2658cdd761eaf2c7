-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats ERB templates.", url = "https://github.com/nebulab/erb-formatter", filetypes = {"eruby"}},
    command = "erb-format",
    args = {"--stdin-filename", "$FILENAME"},
    root_markers = {".format-erb-ignore"},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
