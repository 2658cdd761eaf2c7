-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Go and breaks its long lines.", url = "https://github.com/segmentio/golines", filetypes = {"go"}},
    command = "golines",
    root_markers = {"go.mod"},
    executes_code = false,
    changes = "content"
}
return ____exports
