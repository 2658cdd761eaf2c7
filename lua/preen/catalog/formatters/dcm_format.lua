-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Dart with DCM's configurable formatter.", url = "https://dcm.dev/docs/cli/formatting/format/", filetypes = {"dart"}},
    command = "dcm",
    args = {"format", "$FILENAME"},
    stdin = false,
    exit_codes = {0, 2},
    root_markers = {"analysis_options.yaml", "pubspec.yaml"},
    executes_code = false,
    changes = "layout"
}
return ____exports
