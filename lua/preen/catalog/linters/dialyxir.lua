-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
____exports.default = {
    meta = {description = "Finds type errors in an Elixir project with Dialyzer.", url = "https://github.com/jeremyjh/dialyxir", filetypes = {"elixir"}},
    command = "mix",
    args = {"dialyzer", "--format", "github", "--quiet-with-result"},
    stdin = false,
    stream = "stderr",
    root_markers = {"mix.exs"},
    executes_code = true,
    exit_codes = {0, 2},
    positions = {unit = "codepoint"},
    parser = fromPatterns({{pattern = "^::(%a+) file=(.-),line=(%d+),col=(%d+),title=(.-)::(.+)$", groups = {
        "severity",
        "file",
        "line",
        "column",
        "code",
        "message"
    }}, {pattern = "^::(%a+) file=(.-),line=(%d+),title=(.-)::(.+)$", groups = {
        "severity",
        "file",
        "line",
        "code",
        "message"
    }}}),
    source = "dialyzer"
}
return ____exports
