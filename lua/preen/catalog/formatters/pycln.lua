-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Removes unused Python imports.", url = "https://github.com/hadialqattan/pycln", install = "pipx install pycln", filetypes = {"python"}},
    command = "pycln",
    args = {"--quiet", "$FILENAME"},
    stdin = false,
    real_path = true,
    local_dirs = VIRTUALENV_BIN,
    root_markers = {"pyproject.toml", "setup.cfg"},
    allow_empty_output = true,
    executes_code = false,
    changes = "content"
}
return ____exports
