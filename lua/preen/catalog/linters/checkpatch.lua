-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
____exports.default = {
    meta = {description = "Checks C against the Linux kernel's coding style.", url = "https://docs.kernel.org/dev-tools/checkpatch.html", filetypes = {"c"}},
    command = "checkpatch.pl",
    args = {"--strict", "--terse", "--file", "$FILENAME"},
    stdin = false,
    local_dirs = {"scripts"},
    root_markers = {".checkpatch.conf", "scripts/checkpatch.pl"},
    executes_code = {".checkpatch.conf"},
    positions = {},
    severities = {CHECK = 3},
    parser = fromPattern("^(.-):(%d+): (%u+):([%u%d_]*):? (.+)$", {
        "file",
        "line",
        "severity",
        "code",
        "message"
    })
}
return ____exports
