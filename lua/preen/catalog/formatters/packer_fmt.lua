-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Packer templates.", url = "https://developer.hashicorp.com/packer/docs/commands/fmt", filetypes = {"hcl"}},
    command = "packer",
    args = {"fmt", "-"},
    env = {CHECKPOINT_DISABLE = "1"},
    executes_code = false,
    changes = "layout"
}
return ____exports
