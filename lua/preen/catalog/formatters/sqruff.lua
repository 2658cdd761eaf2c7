-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Applies the fixes of the sqruff SQL linter.", url = "https://github.com/quarylabs/sqruff", filetypes = {"sql"}},
    command = "sqruff",
    args = {"fix", "$FILENAME"},
    stdin = false,
    local_dirs = VIRTUALENV_BIN,
    default_config = {flag = "--config", names = {".sqruff"}},
    executes_code = {{file = ".sqruff", pattern = "templater"}, {file = ".sqlfluff", pattern = "templater"}, {file = "pyproject.toml", pattern = "templater"}},
    changes = "content"
}
return ____exports
