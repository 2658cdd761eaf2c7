-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Formats only the Python lines that changed since the last commit.", url = "https://github.com/akaihola/darker", filetypes = {"python"}},
    command = "darker",
    args = {
        "--quiet",
        "--no-color",
        "--stdout",
        "--stdin-filename",
        "$FILENAME"
    },
    local_dirs = VIRTUALENV_BIN,
    root_markers = {"pyproject.toml"},
    default_config = {flag = "--config", names = {{file = "pyproject.toml", pattern = "%[tool%.darker[%].]"}}},
    executes_code = {{file = "pyproject.toml", pattern = "%[tool%.darker%].-\n%s*lint%s*="}},
    changes = "content"
}
return ____exports
