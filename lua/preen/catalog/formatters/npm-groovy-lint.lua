-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Applies the fixes of CodeNarc rules to Groovy and Jenkinsfiles.", url = "https://github.com/nvuillam/npm-groovy-lint", install = "npm install -g npm-groovy-lint", filetypes = {"groovy"}},
    command = "npm-groovy-lint",
    args = {"--fix", "$FILENAME"},
    stdin = false,
    exit_codes = {0, 1},
    error_lines = {"@ line %d+, column %d+"},
    local_dirs = NODE_BIN,
    default_config = {flag = "--config", names = {".groovylintrc*"}},
    executes_code = true,
    changes = "content"
}
return ____exports
