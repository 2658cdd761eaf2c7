-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
____exports.default = {
    meta = {description = "Checks Dart for type errors and the project's lints.", url = "https://dart.dev/tools/dart-analyze", filetypes = {"dart"}},
    command = "dart",
    args = {"analyze", "--format=json", "$FILENAME"},
    stdin = false,
    source = "dart",
    root_markers = {"pubspec.yaml"},
    exit_codes = {0, 1, 2, 3},
    ignore_lists = {{files = {"analysis_options.yaml"}, keys = {"analyzer.exclude"}, syntax = "glob"}},
    executes_code = {"analysis_options.yaml"},
    positions = {unit = "utf16"},
    parser = fromFields({
        items = "diagnostics",
        file = "location.file",
        line = "location.range.start.line",
        column = "location.range.start.column",
        end_line = "location.range.end.line",
        end_column = "location.range.end.column",
        severity = "severity",
        code = "code",
        url = "documentation",
        message = "problemMessage"
    }),
    auto = {commands = {"dart analyze", "flutter analyze"}, configs = {"analysis_options.yaml"}}
}
return ____exports
