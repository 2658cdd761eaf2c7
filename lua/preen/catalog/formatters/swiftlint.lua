-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____printed_2Dtext = require("preen.catalog.shared.printed-text")
local inputIfSilent = ____printed_2Dtext.inputIfSilent
local withoutExtraNewline = ____printed_2Dtext.withoutExtraNewline
____exports.default = {
    meta = {description = "Applies SwiftLint's corrections.", url = "https://github.com/realm/SwiftLint", filetypes = {"swift"}},
    command = "swiftlint",
    args = {"lint", "--use-stdin", "--fix", "--format"},
    read_output = function(stdout, input) return inputIfSilent(
        withoutExtraNewline(stdout),
        input
    ) end,
    root_markers = {".swiftlint.yml", "Package.swift"},
    default_config = {flag = "--config", position = 1, names = {".swiftlint.yml"}},
    executes_code = false,
    changes = "content",
    ignore_lists = {{files = {".swiftlint.yml"}, keys = {"excluded"}, syntax = "glob"}}
}
return ____exports
