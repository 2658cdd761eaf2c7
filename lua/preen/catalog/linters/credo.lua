-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
____exports.default = {
    meta = {description = "Checks Elixir for consistency and code smells.", url = "https://github.com/rrrene/credo", filetypes = {"elixir"}},
    command = "mix",
    args = {
        "credo",
        "list",
        "$FILENAME",
        "--read-from-stdin",
        "--strict",
        "--format=oneline"
    },
    root_markers = {"mix.exs"},
    default_config = {flag = "--config-file", position = 2, names = {".credo.exs", "config/.credo.exs"}},
    executes_code = true,
    exit_codes = "any",
    positions = {unit = "codepoint"},
    severities = {
        W = 2,
        C = 3,
        D = 4,
        F = 3,
        R = 3
    },
    parser = fromPattern("^%[(%u)%] %S+ (.-):(%d+):?(%d*) (.+)$", {
        "severity",
        "file",
        "line",
        "column",
        "message"
    }),
    auto = {commands = {"mix credo"}, hooks = {"credo"}, configs = {".credo.exs"}}
}
return ____exports
