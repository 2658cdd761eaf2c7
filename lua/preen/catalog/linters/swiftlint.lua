-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
local ____swiftlint = require("preen.catalog.formatters.swiftlint")
local formatter = ____swiftlint.default
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks Swift for style and convention.", url = "https://github.com/realm/SwiftLint", filetypes = {"swift"}}},
    sameProgramAs(formatter),
    {
        args = {"lint", "--use-stdin", "--reporter", "xcode"},
        exit_codes = {0, 2},
        positions = {unit = "utf16"},
        rule_url = "https://realm.github.io/SwiftLint/%s.html",
        parser = fromPattern("^(.-):(%d+):?(%d*): (%l+): (.+) %(([%w_]+)%)$", {
            "file",
            "line",
            "column",
            "severity",
            "message",
            "code"
        }),
        auto = {commands = {"swiftlint lint", "swiftlint"}, configs = {".swiftlint.yml"}}
    }
)
return ____exports
