-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
____exports.default = {
    meta = {description = "Checks that XML is well-formed.", url = "https://gitlab.gnome.org/GNOME/libxml2", filetypes = {"xml", "svg", "xsd", "xslt"}},
    command = "xmllint",
    args = {"--noout", "--nonet", "-"},
    stream = "stderr",
    exit_codes = {0, 1, 3, 4},
    executes_code = false,
    positions = {},
    parser = fromPattern("^(.-):(%d+): [%w:/ ]-(%a+) : (.+)$", {"file", "line", "severity", "message"})
}
return ____exports
