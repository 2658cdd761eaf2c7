-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local ownPaths = ____ignore_2Dlists.ownPaths
____exports.default = {
    meta = {description = "Checks Python's types.", url = "https://pyrefly.org/", install = "pipx install pyrefly", filetypes = {"python"}},
    command = "pyrefly",
    args = {"check", "--output-format", "json", "$FILENAME"},
    stdin = false,
    local_dirs = VIRTUALENV_BIN,
    default_config = {flag = "--config", position = 1, names = {"pyrefly.toml", {file = "pyproject.toml", pattern = "%[tool%.pyrefly[%].]"}}},
    ignore_lists = {
        {files = {"pyrefly.toml"}, keys = {"project-excludes", "project_excludes"}, syntax = "glob"},
        {files = {"pyproject.toml"}, keys = {"tool.pyrefly.project-excludes", "tool.pyrefly.project_excludes"}, syntax = "glob"},
        ownPaths({"pyrefly.toml"}, {"project-includes", "project_includes"}),
        ownPaths({"pyproject.toml"}, {"tool.pyrefly.project-includes", "tool.pyrefly.project_includes"})
    },
    executes_code = true,
    positions = {unit = "codepoint"},
    severity = 1,
    rule_url = "https://pyrefly.org/en/docs/error-kinds/#%s",
    parser = fromFields({
        items = "errors",
        file = "path",
        line = "line",
        column = "column",
        end_line = "stop_line",
        end_column = "stop_column",
        severity = "severity",
        code = "name",
        message = "description"
    }),
    paths = {instead_of = {"$FILENAME"}, project = {}},
    auto = {
        job = "types",
        order = 2,
        commands = {"pyrefly check"},
        hooks = {"pyrefly-check"},
        configs = {"pyrefly.toml", {file = "pyproject.toml", key = "tool.pyrefly"}},
        packages = {"pypi:pyrefly"}
    }
}
return ____exports
