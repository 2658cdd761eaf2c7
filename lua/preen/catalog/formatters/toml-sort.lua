-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Sorts the tables of a TOML file.", url = "https://github.com/pappasam/toml-sort", install = "pipx install toml-sort", filetypes = {"toml"}},
    command = "toml-sort",
    args = {"--in-place", "$FILENAME"},
    stdin = false,
    local_dirs = VIRTUALENV_BIN,
    root_markers = {{file = "pyproject.toml", pattern = "%[tool%.tomlsort[%].]"}},
    executes_code = false,
    changes = "content"
}
return ____exports
