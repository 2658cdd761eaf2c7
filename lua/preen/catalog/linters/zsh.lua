-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____named_2Dtext = require("preen.catalog.shared.named-text")
local namedBy = ____named_2Dtext.namedBy
____exports.default = {
    meta = {description = "Reports the syntax errors of zsh's own parser.", url = "https://www.zsh.org/", filetypes = {"zsh"}},
    command = "zsh",
    args = {"--no-exec", "--no-rcs", "--no-globalrcs", "$FILENAME"},
    stdin = false,
    temp_file = true,
    stream = "stderr",
    executes_code = false,
    positions = {},
    severity = 1,
    parser = fromPattern(
        "^.-:(%d+): (.+)$",
        {"line", "message"},
        namedBy("near `(.+)'$")
    )
}
return ____exports
