-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____named_2Dtext = require("preen.catalog.shared.named-text")
local namedBy = ____named_2Dtext.namedBy
____exports.default = {
    meta = {description = "Points out passive voice, weasel words and wordiness in English.", url = "https://github.com/btford/write-good", install = "npm install -g write-good", filetypes = {"markdown", "text", "rst", "asciidoc"}},
    command = "write-good",
    args = {"--parse", "$FILENAME"},
    stdin = false,
    exit_codes = {0, 255},
    local_dirs = NODE_BIN,
    executes_code = false,
    positions = {unit = "utf16", base = 0},
    severity = 3,
    parser = fromPattern(
        "^(.-):(%d+):(%d+):(.+)$",
        {"file", "line", "column", "message"},
        namedBy("^\"(.-)\" ")
    )
}
return ____exports
