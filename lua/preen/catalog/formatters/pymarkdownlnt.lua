-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local CONFIGS = {".pymarkdown", ".pymarkdown.yml", ".pymarkdown.yaml", {file = "pyproject.toml", pattern = "%[tool%.pymarkdown[%].]"}}
____exports.default = {
    meta = {description = "Applies the fixes of the PyMarkdown linter.", url = "https://github.com/jackdewinter/pymarkdown", install = "pipx install pymarkdownlnt", filetypes = {"markdown"}},
    command = "pymarkdownlnt",
    args = {"--return-code-scheme", "minimal", "fix", "$FILENAME"},
    stdin = false,
    local_dirs = VIRTUALENV_BIN,
    default_config = {flag = "--config", names = CONFIGS},
    executes_code = CONFIGS,
    changes = "content"
}
return ____exports
