-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
local ____swift_format = require("preen.catalog.formatters.swift_format")
local formatter = ____swift_format.default
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Reports where Swift breaks swift-format's rules.", url = "https://github.com/swiftlang/swift-format", filetypes = {"swift"}}},
    sameProgramAs(formatter),
    {
        args = {"lint", "--no-color-diagnostics", "$FILENAME"},
        stdin = false,
        temp_file = true,
        real_path = true,
        stream = "stderr",
        default_config = __TS__ObjectAssign({}, formatter.default_config, {position = 1}),
        positions = {},
        parser = fromPatterns({{pattern = "^(.-):(%d+):(%d+): (%l+): %[(%w+)%] (.+)$", groups = {
            "file",
            "line",
            "column",
            "severity",
            "code",
            "message"
        }}, {pattern = "^(.-):(%d+):(%d+): (%l+): (.+)$", groups = {
            "file",
            "line",
            "column",
            "severity",
            "message"
        }}})
    }
)
return ____exports
