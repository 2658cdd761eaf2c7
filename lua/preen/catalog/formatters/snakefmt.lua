-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Formats Snakemake workflows.", url = "https://github.com/snakemake/snakefmt", install = "pipx install snakefmt", filetypes = {"snakemake"}},
    command = "snakefmt",
    args = {"-"},
    local_dirs = VIRTUALENV_BIN,
    root_markers = {"pyproject.toml"},
    default_config = {flag = "--config", names = {{file = "pyproject.toml", pattern = "%[tool%.snakefmt%]"}}},
    ignore_lists = {{files = {"pyproject.toml"}, keys = {"tool.snakefmt.exclude"}, syntax = "regex"}},
    executes_code = false,
    side_effect_free = true,
    changes = "layout",
    auto = {commands = {"snakefmt"}, configs = {{file = "pyproject.toml", key = "tool.snakefmt"}}, flags = {values = {"-l", "--line-length"}, files = {"-c", "--config"}}}
}
return ____exports
