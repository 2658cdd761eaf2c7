-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Nix in one fixed style.", url = "https://kamadorueda.com/alejandra/", filetypes = {"nix"}},
    command = "alejandra",
    args = {"--quiet"},
    default_config = {flag = "--experimental-config", names = {"alejandra.toml"}},
    executes_code = false,
    side_effect_free = true,
    changes = "layout",
    auto = {commands = {"alejandra"}, hooks = {"alejandra-system", "alejandra-nix"}, configs = {"alejandra.toml", {file = "flake.nix", pattern = "formatter[%w_.${}-]*%s*=[^;]*%.alejandra"}}}
}
return ____exports
