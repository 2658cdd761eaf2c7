-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local ignoreFile = ____ignore_2Dlists.ignoreFile
____exports.default = {
    meta = {description = "Applies markdownlint's fixes.", url = "https://github.com/igorshubovych/markdownlint-cli", install = "npm install -g markdownlint-cli", filetypes = {"markdown"}},
    command = "markdownlint",
    args = {"--fix", "$FILENAME"},
    stdin = false,
    exit_codes = {0, 1},
    local_dirs = NODE_BIN,
    default_config = {flag = "--config", names = {
        ".markdownlint.jsonc",
        ".markdownlint.json",
        ".markdownlint.yaml",
        ".markdownlint.yml",
        ".markdownlintrc"
    }},
    ignore_lists = {ignoreFile(".markdownlintignore", "--ignore-path", "-p")},
    executes_code = false,
    changes = "content",
    paths = {instead_of = {"--fix", "$FILENAME"}}
}
return ____exports
