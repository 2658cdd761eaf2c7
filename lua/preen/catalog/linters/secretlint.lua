-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local ignoreFile = ____ignore_2Dlists.ignoreFile
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Finds credentials in any file.", url = "https://github.com/secretlint/secretlint", install = "npm install -g secretlint", filetypes = {"*"}},
    command = "secretlint",
    args = {"--format", "json", "--stdinFileName=$FILENAME"},
    local_dirs = NODE_BIN,
    default_config = {flag = "--secretlintrc", names = {".secretlintrc", ".secretlintrc.*"}},
    executes_code = true,
    positions = {unit = "utf16", base = 0},
    parser = fromFields({
        items = "*.messages",
        line = "loc.start.line",
        column = "loc.start.column",
        end_line = "loc.end.line",
        end_column = "loc.end.column",
        severity = "severity",
        code = "ruleId",
        url = "docsUrl",
        message = "message"
    }),
    ignore_lists = {ignoreFile(".secretlintignore", "--secretlintignore")}
}
return ____exports
