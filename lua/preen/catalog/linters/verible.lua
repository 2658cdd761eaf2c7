-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
____exports.default = {
    meta = {description = "Checks the syntax and style of SystemVerilog and Verilog.", url = "https://github.com/chipsalliance/verible", filetypes = {"systemverilog", "verilog"}},
    command = "verible-verilog-lint",
    args = {"--rules_config_search", "$FILENAME"},
    stdin = false,
    real_path = true,
    stream = "both",
    root_markers = {".rules.verible_lint"},
    default_config = {flag = "--rules_config=", names = {".rules.verible_lint"}},
    executes_code = false,
    positions = {unit = "codepoint"},
    parser = fromPatterns({{pattern = "^(.-):(%d+):(%d+)%-?%d*: (.+) %[Style: .-%] %[([%w-]+)%]$", groups = {
        "file",
        "line",
        "column",
        "message",
        "code"
    }}, {pattern = "^(.-):(%d+):(%d+)%-?%d*: (syntax (error).*)$", groups = {
        "file",
        "line",
        "column",
        "message",
        "severity"
    }}, {pattern = "^(.-):(%d+):(%d+)%-?%d*: (.+)$", groups = {"file", "line", "column", "message"}}})
}
return ____exports
