-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
____exports.default = {
    meta = {description = "Shows the Erlang compiler's errors and warnings.", url = "https://www.erlang.org/doc/apps/erts/erlc_cmd.html", filetypes = {"erlang"}},
    command = "erlc",
    args = {
        "+strong_validation",
        "+brief",
        "-Wall",
        "-I",
        "include",
        "$FILENAME"
    },
    stdin = false,
    temp_file = true,
    real_path = true,
    root_markers = {"rebar.config", "erlang.mk", ".git"},
    executes_code = true,
    positions = {unit = "codepoint"},
    severity = 1,
    parser = fromPatterns({{pattern = "^(.-):(%d+):?(%d*): (Warning): (.+)$", groups = {
        "file",
        "line",
        "column",
        "severity",
        "message"
    }}, {pattern = "^(.-):(%d+):?(%d*): (.+)$", groups = {"file", "line", "column", "message"}}})
}
return ____exports
