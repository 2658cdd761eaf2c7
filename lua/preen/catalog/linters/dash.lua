-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____named_2Dtext = require("preen.catalog.shared.named-text")
local namedBy = ____named_2Dtext.namedBy
____exports.default = {
    meta = {description = "Checks a script's syntax with the POSIX shell dash, without running it.", url = "http://gondor.apana.org.au/~herbert/dash/", filetypes = {"sh"}},
    command = "dash",
    args = {"-n", "$FILENAME"},
    stdin = false,
    stream = "stderr",
    executes_code = false,
    exit_codes = {0, 2},
    positions = {},
    severity = 1,
    parser = fromPattern(
        "^.-: ([1-9]%d*): (.+)$",
        {"line", "message"},
        namedBy("\"(.-)\" unexpected")
    )
}
return ____exports
