-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local COMPOSER_BIN = ____local_2Ddirs.COMPOSER_BIN
____exports.default = {
    meta = {description = "Checks the spacing and names in Twig templates.", url = "https://github.com/friendsoftwig/twigcs", filetypes = {"twig"}},
    command = "twigcs",
    args = {"--reporter=emacs", "$FILENAME"},
    stdin = false,
    stream = "both",
    local_dirs = COMPOSER_BIN,
    default_config = {flag = "--config=", names = {".twig_cs*"}},
    executes_code = {".twig_cs*"},
    positions = {unit = "byte", base = 0},
    parser = fromPattern("^(.-):(%d+):(%d+): (%l+) %- (.+)$", {
        "file",
        "line",
        "column",
        "severity",
        "message"
    })
}
return ____exports
