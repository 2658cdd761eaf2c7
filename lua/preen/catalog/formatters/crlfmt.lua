-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Go in CockroachDB's style.", url = "https://github.com/cockroachdb/crlfmt", filetypes = {"go"}},
    command = "crlfmt",
    args = {"-w", "$FILENAME"},
    stdin = false,
    executes_code = false,
    changes = "content"
}
return ____exports
