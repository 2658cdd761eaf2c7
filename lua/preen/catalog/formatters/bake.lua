-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Formats Makefiles.", url = "https://github.com/EbodShojaei/bake", install = "pipx install mbake", filetypes = {"make"}},
    command = "mbake",
    args = {"format", "--stdin"},
    local_dirs = VIRTUALENV_BIN,
    default_config = {flag = "--config", position = 1, names = {".bake.toml"}},
    executes_code = false,
    side_effect_free = true,
    changes = "content"
}
return ____exports
