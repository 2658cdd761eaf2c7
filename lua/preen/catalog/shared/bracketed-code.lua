-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
____exports.bracketedCodeParser = fromPatterns({{pattern = "^(.-):(%d+):(%d+): (%a+)%[(.-)%]: (.+)$", groups = {
    "file",
    "line",
    "column",
    "severity",
    "code",
    "message"
}}, {pattern = "^(.-):(%d+):(%d+): (%a+): (.+)$", groups = {
    "file",
    "line",
    "column",
    "severity",
    "message"
}}})
return ____exports
