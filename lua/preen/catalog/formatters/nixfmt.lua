-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Nix in the official style.", url = "https://github.com/NixOS/nixfmt", filetypes = {"nix"}},
    command = "nixfmt",
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
