-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
local ____named_2Dtext = require("preen.catalog.shared.named-text")
local namedBy = ____named_2Dtext.namedBy
____exports.default = {
    meta = {description = "Reports what systemd would reject or ignore in a unit file.", url = "https://www.freedesktop.org/software/systemd/man/latest/systemd-analyze.html", filetypes = {"systemd"}},
    command = "systemd-analyze",
    args = {"verify", "$FILENAME"},
    stdin = false,
    stream = "stderr",
    executes_code = false,
    positions = {},
    parser = fromPatterns({
        {
            pattern = "^(.-):(%d+): (.+)$",
            groups = {"file", "line", "message"},
            refine = namedBy("^Unknown key [%a ]*'(.-)'")
        },
        {pattern = "^(%S+%.%l+): (.+)$", groups = {"file", "message"}}
    }),
    source = "systemd"
}
return ____exports
