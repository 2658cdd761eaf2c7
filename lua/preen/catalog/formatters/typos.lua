-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Corrects common misspellings in source code.", url = "https://github.com/crate-ci/typos", install = "pipx install typos", filetypes = {"*"}},
    command = "typos",
    args = {"--write-changes", "--no-check-filenames", "--force-exclude", "$FILENAME"},
    stdin = false,
    exit_codes = {0, 2},
    local_dirs = VIRTUALENV_BIN,
    default_config = {flag = "--config", names = {
        "typos.toml",
        "_typos.toml",
        ".typos.toml",
        {file = "pyproject.toml", pattern = "%[tool%.typos[%].]"},
        {file = "Cargo.toml", pattern = "metadata%.typos[%].]"}
    }},
    ignore_lists = {{files = {"typos.toml", "_typos.toml", ".typos.toml"}, keys = {"files.extend-exclude"}, syntax = "gitignore"}, {files = {"pyproject.toml"}, keys = {"tool.typos.files.extend-exclude"}, syntax = "gitignore"}},
    executes_code = false,
    changes = "content"
}
return ____exports
