-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Checks the names and conventions of a Prisma schema.", url = "https://github.com/loop-payments/prisma-lint", install = "npm install -g prisma-lint", filetypes = {"prisma"}},
    command = "prisma-lint",
    args = {"--output-format", "json", "$FILENAME"},
    stdin = false,
    stream = "both",
    local_dirs = NODE_BIN,
    default_config = {flag = "--config", names = {".prismalintrc*", "prismalint.config.*", {file = "package.json", pattern = "\"prismalint\"%s*:"}}},
    executes_code = true,
    positions = {unit = "utf16", end_inclusive = true},
    severity = 1,
    parser = fromFields({
        items = "violations",
        file = "fileName",
        line = "location.startLine",
        column = "location.startColumn",
        end_line = "location.endLine",
        end_column = "location.endColumn",
        code = "ruleName",
        message = "message"
    })
}
return ____exports
