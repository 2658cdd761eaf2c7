-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Formats YAML and keeps its comments.", url = "https://github.com/lyz-code/yamlfix", install = "pipx install yamlfix", filetypes = {"yaml"}},
    command = "yamlfix",
    args = {"-"},
    local_dirs = VIRTUALENV_BIN,
    default_config = {flag = "--config-file", names = {"yamlfix.toml", ".yamlfix.toml", {file = "pyproject.toml", pattern = "%[tool%.yamlfix%]"}}},
    executes_code = false,
    side_effect_free = true,
    changes = "content",
    auto = {commands = {"yamlfix"}, configs = {{file = "pyproject.toml", key = "tool.yamlfix"}}}
}
return ____exports
