-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Dart.", url = "https://dart.dev/tools/dart-format", filetypes = {"dart"}},
    command = "dart",
    args = {"format", "$FILENAME"},
    stdin = false,
    root_markers = {"pubspec.yaml"},
    flags = {global = {"--disable-analytics", "--suppress-analytics"}},
    executes_code = false,
    changes = "layout",
    auto = {
        standard = true,
        manifests = {"pubspec.yaml"},
        commands = {"dart format"},
        hooks = {"dart-format"},
        flags = {values = {"-l", "--line-length"}}
    }
}
return ____exports
