-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Indents Bash scripts.", url = "https://github.com/lovesegfault/beautysh", install = "pipx install beautysh", filetypes = {"sh", "bash", "zsh"}},
    command = "beautysh",
    args = {"-"},
    local_dirs = VIRTUALENV_BIN,
    root_markers = {"pyproject.toml"},
    executes_code = false,
    side_effect_free = true,
    changes = "layout",
    auto = {commands = {"beautysh"}, flags = {values = {"-i", "--indent-size"}}}
}
return ____exports
