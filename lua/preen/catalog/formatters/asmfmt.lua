-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Go assembly.", url = "https://github.com/klauspost/asmfmt", install = "go install github.com/klauspost/asmfmt/cmd/asmfmt@latest", filetypes = {"asm"}},
    command = "asmfmt",
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
