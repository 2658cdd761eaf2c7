-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Go and breaks its long lines.", url = "https://github.com/segmentio/golines", install = "go install github.com/segmentio/golines@latest", filetypes = {"go"}},
    command = "golines",
    root_markers = {"go.mod"},
    executes_code = false,
    changes = "content",
    auto = {job = "long-lines", commands = {"golines"}, flags = {switches = {"--shorten-comments"}, values = {"-m", "--max-len"}}}
}
return ____exports
