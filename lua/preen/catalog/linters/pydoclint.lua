-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Checks that Python docstrings agree with their functions.", url = "https://github.com/jsh9/pydoclint", install = "pipx install pydoclint", filetypes = {"python"}},
    command = "pydoclint",
    args = {"--quiet", "--show-filenames-in-every-violation-message=true", "--auto-regenerate-baseline=false", "$FILENAME"},
    stdin = false,
    temp_file = true,
    real_path = true,
    stream = "stderr",
    local_dirs = VIRTUALENV_BIN,
    root_markers = {"pyproject.toml"},
    default_config = {flag = "--config", names = {{file = "pyproject.toml", pattern = "%[tool%.pydoclint[%].]"}}},
    ignore_lists = {{files = {"pyproject.toml"}, keys = {"tool.pydoclint.exclude"}, syntax = "regex"}},
    executes_code = false,
    positions = {},
    severities = {DOC002 = 1},
    parser = fromPattern("^(.-):(%d+): (DOC%d+): (.+)$", {"file", "line", "code", "message"})
}
return ____exports
