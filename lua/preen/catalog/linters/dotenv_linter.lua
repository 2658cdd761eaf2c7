-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____named_2Dtext = require("preen.catalog.shared.named-text")
local namedBy = ____named_2Dtext.namedBy
____exports.default = {
    meta = {description = "Checks .env files for duplicate and malformed keys.", url = "https://dotenv-linter.github.io/", filetypes = {"env", "dotenv", "sh"}},
    command = "dotenv-linter",
    args = {"check", "--quiet", "$FILENAME"},
    stdin = false,
    executes_code = false,
    positions = {},
    parser = fromPattern(
        "^.-:(%d+) (%w+): (.+)$",
        {"line", "code", "message"},
        namedBy("^The (%S+) key ")
    )
}
return ____exports
