-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Checks Ember and Handlebars templates.", url = "https://github.com/ember-template-lint/ember-template-lint", install = "npm install -g ember-template-lint", filetypes = {"handlebars", "javascript.glimmer", "typescript.glimmer"}},
    command = "ember-template-lint",
    args = {"--format", "json", "--filename", "$RELATIVE_FILEPATH"},
    local_dirs = NODE_BIN,
    root_markers = {".template-lintrc.*", "package.json"},
    default_config = {flag = "--config-path", names = {".template-lintrc.*"}},
    executes_code = true,
    positions = {unit = "utf16", base = 0},
    severities = {[1] = 2, [2] = 1},
    parser = fromFields({
        items = "*",
        line = "line",
        column = "column",
        end_line = "endLine",
        end_column = "endColumn",
        severity = "severity",
        code = "rule",
        message = "message"
    }),
    auto = {commands = {"ember-template-lint"}, configs = {".template-lintrc.*"}, flags = {files = {"--config-path"}}}
}
return ____exports
