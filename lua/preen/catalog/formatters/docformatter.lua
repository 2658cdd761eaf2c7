-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____muted_2Dsettings = require("preen.catalog.shared.muted-settings")
local mutingSwitches = ____muted_2Dsettings.mutingSwitches
____exports.default = {
    meta = {description = "Formats Python docstrings.", url = "https://pypi.org/project/docformatter/", install = "pipx install docformatter", filetypes = {"python"}},
    command = "docformatter",
    args = {"--in-place", "$FILENAME"},
    stdin = false,
    tmpfile_format = "preen.$RANDOM.$FILENAME",
    exit_codes = {0, 3},
    local_dirs = VIRTUALENV_BIN,
    root_markers = {"pyproject.toml"},
    default_config = {flag = "--config", names = {{file = "pyproject.toml", pattern = "%[tool%.docformatter[%].]"}}},
    ignore_lists = {{
        files = {"pyproject.toml"},
        keys = {"tool.docformatter.exclude"},
        read = function(part) return part == "" and ({}) or ({"(?i)" .. (string.gsub(part, "%p", "\\%0"))}) end,
        syntax = "regex"
    }},
    muted_settings = mutingSwitches({"pyproject.toml"}, "%[tool%.docformatter", {"check", "diff"}),
    executes_code = false,
    changes = "layout"
}
return ____exports
