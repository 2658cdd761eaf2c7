-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
____exports.default = {
    meta = {description = "Checks ERB templates.", url = "https://github.com/Shopify/erb_lint", filetypes = {"eruby"}},
    command = "bundle",
    args = {
        "exec",
        "erblint",
        "--format",
        "compact",
        "--allow-no-files",
        "$FILENAME"
    },
    stdin = false,
    source = "erb-lint",
    root_markers = {"Gemfile"},
    default_config = {flag = "--config", position = 2, names = {".erb_lint.yml", ".erb-lint.yml"}},
    executes_code = true,
    positions = {unit = "codepoint", base = 0},
    parser = fromPatterns({{pattern = "^(.-):(%d+):(%d+): %[(%w+)%] (.+)$", groups = {
        "file",
        "line",
        "column",
        "code",
        "message"
    }}, {pattern = "^(.-):(%d+):(%d+): (.+)$", groups = {"file", "line", "column", "message"}}})
}
return ____exports
