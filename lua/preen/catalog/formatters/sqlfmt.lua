-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____muted_2Dsettings = require("preen.catalog.shared.muted-settings")
local mutingSwitches = ____muted_2Dsettings.mutingSwitches
____exports.default = {
    meta = {description = "Formats SQL and dbt models in one fixed style.", url = "https://github.com/tconbeer/sqlfmt", install = "pipx install shandy-sqlfmt", filetypes = {"sql"}},
    command = "sqlfmt",
    args = {"-"},
    local_dirs = VIRTUALENV_BIN,
    root_markers = {"pyproject.toml"},
    ignore_lists = {{files = {"pyproject.toml"}, keys = {"tool.sqlfmt.exclude"}, syntax = "glob"}},
    muted_settings = mutingSwitches({"pyproject.toml"}, "%[tool%.sqlfmt", {"check", "diff"}),
    executes_code = false,
    changes = "layout",
    auto = {commands = {"sqlfmt"}, configs = {{file = "pyproject.toml", key = "tool.sqlfmt"}}, flags = {switches = {"--no-jinjafmt"}, values = {"-l", "--line-length", "-d", "--dialect"}}}
}
return ____exports
