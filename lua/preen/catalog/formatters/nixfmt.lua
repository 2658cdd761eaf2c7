-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____if_2Dsupported = require("preen.catalog.shared.if-supported")
local ifSupported = ____if_2Dsupported.ifSupported
____exports.default = {
    meta = {description = "Formats Nix in the official style.", url = "https://github.com/NixOS/nixfmt", filetypes = {"nix"}},
    command = "nixfmt",
    args = function(_self, ctx) return ifSupported(ctx, {"--help"}, "--filename", "$FILENAME") end,
    executes_code = false,
    side_effect_free = true,
    changes = "layout",
    auto = {commands = {"nixfmt"}, hooks = {"nixfmt-rfc-style", "nixfmt-nix"}, configs = {{file = "flake.nix", pattern = "formatter[%w_.${}-]*%s*=[^;]*%.nixfmt"}}, flags = {switches = {"-s", "--strict"}, values = {"--width", "--indent"}}}
}
return ____exports
