-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Applies SwiftLint's corrections.", url = "https://github.com/realm/SwiftLint", filetypes = {"swift"}},
    command = "swiftlint",
    args = {
        "lint",
        "--fix",
        "--format",
        "--no-cache",
        "$FILENAME"
    },
    stdin = false,
    root_markers = {".swiftlint.yml", "Package.swift"},
    default_config = {flag = "--config", position = 1, names = {".swiftlint.yml"}},
    executes_code = false,
    changes = "content",
    ignore_lists = {{files = {".swiftlint.yml"}, keys = {"excluded"}, syntax = "glob"}}
}
return ____exports
