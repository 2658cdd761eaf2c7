-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Applies the fixes of the project's ast-grep rules.", url = "https://ast-grep.github.io/", install = "npm install -g @ast-grep/cli", filetypes = {"*"}},
    command = "ast-grep",
    args = {"scan", "--update-all", "$FILENAME"},
    stdin = false,
    exit_codes = {0, 1, 5},
    local_dirs = NODE_BIN,
    default_config = {flag = "--config", position = 1, names = {"sgconfig.yml", "sgconfig.yaml"}},
    executes_code = {{file = "sgconfig.yml", pattern = "libraryPath"}, {file = "sgconfig.yaml", pattern = "libraryPath"}},
    changes = "content"
}
return ____exports
