-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Swift by a configurable set of rules.", url = "https://github.com/nicklockwood/SwiftFormat", filetypes = {"swift"}},
    command = "swiftformat",
    args = {"stdin", "--stdinpath", "$FILENAME"},
    root_markers = {".swiftformat", "Package.swift", "buildServer.json"},
    default_config = {flag = "--config", position = 1, names = {".swiftformat"}},
    executes_code = false,
    changes = "content",
    auto = {commands = {"swiftformat"}, configs = {".swiftformat"}}
}
return ____exports
