-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Formats TOML.", url = "https://github.com/tamasfe/taplo", install = "npm install -g @taplo/cli", filetypes = {"toml"}},
    command = "taplo",
    args = {"format", "--stdin-filepath", "$FILENAME", "-"},
    local_dirs = NODE_BIN,
    default_config = {flag = "--config", position = 1, names = {".taplo.toml", "taplo.toml"}},
    ignore_lists = {{files = {".taplo.toml", "taplo.toml"}, keys = {"exclude"}, syntax = "glob"}},
    executes_code = false,
    side_effect_free = true,
    changes = "layout",
    paths = {
        instead_of = {"--stdin-filepath", "$FILENAME", "-"},
        args = {"--check"},
        changed = {"not properly formatted.-path=\"(.-)\""},
        failed = {"ERROR", "┌─"},
        write_args = {}
    },
    auto = {
        commands = {"taplo fmt", "taplo format"},
        hooks = {"taplo", "taplo-format"},
        configs = {"taplo.toml", ".taplo.toml"},
        packages = {"npm:@taplo/cli"},
        flags = {values = {"-o", "--option"}, files = {"-c", "--config"}}
    }
}
return ____exports
