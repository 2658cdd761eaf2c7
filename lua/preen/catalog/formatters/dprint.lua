-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Formats many languages through plugins.", url = "https://github.com/dprint/dprint", install = "npm install -g dprint", filetypes = {
        "javascript",
        "javascriptreact",
        "typescript",
        "typescriptreact",
        "json",
        "jsonc",
        "markdown",
        "toml",
        "dockerfile"
    }},
    command = "dprint",
    args = {"fmt", "--stdin", "$FILENAME"},
    local_dirs = NODE_BIN,
    default_config = {flag = "--config", position = 1, names = {"dprint.json", ".dprint.json", "dprint.jsonc", ".dprint.jsonc"}},
    executes_code = true,
    changes = "content"
}
return ____exports
