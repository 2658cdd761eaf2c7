-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
____exports.default = {
    meta = {description = "Reports what RPM's own parser objects to in a spec file.", url = "https://rpm.org/", filetypes = {"spec"}},
    command = "rpmspec",
    args = {"-P", "$FILENAME"},
    stdin = false,
    stream = "stderr",
    executes_code = true,
    positions = {},
    parser = fromPatterns({{pattern = "^(%l+): line (%d+): (.+)$", groups = {"severity", "line", "message"}}, {pattern = "^(%l+): (.-): line (%d+): (.+)$", groups = {"severity", "file", "line", "message"}}, {pattern = "^(%l+): (.+)$", groups = {"severity", "message"}}})
}
return ____exports
