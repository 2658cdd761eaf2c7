-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____named_2Dtext = require("preen.catalog.shared.named-text")
local namedBy = ____named_2Dtext.namedBy
____exports.default = {
    meta = {description = "Reports the syntax errors of PHP's own compiler.", url = "https://www.php.net/", filetypes = {"php"}},
    command = "php",
    args = {"-d", "display_errors=stdout", "-l"},
    exit_codes = {0, 255},
    executes_code = false,
    positions = {},
    parser = fromPattern(
        "^(%a[%a ]*):%s+(.+) in .- on line (%d+)$",
        {"severity", "message", "line"},
        namedBy("unexpected identifier \"(.-)\"", "unexpected variable \"(.-)\"")
    )
}
return ____exports
