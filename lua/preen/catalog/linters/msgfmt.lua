-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
local ____scratch = require("preen.catalog.shared.scratch")
local scratchPath = ____scratch.scratchPath
____exports.default = {
    meta = {description = "Checks a gettext translation's syntax and format strings.", url = "https://www.gnu.org/software/gettext/", filetypes = {"po"}},
    command = "msgfmt",
    args = function() return {
        "--check",
        "--output-file",
        scratchPath("msgfmt"),
        "-"
    } end,
    env = {LANGUAGE = "en"},
    stream = "stderr",
    executes_code = false,
    positions = {},
    severity = 1,
    parser = fromPatterns({{pattern = "^(.-):(%d+):%d*:? (warning): (.+)$", groups = {"file", "line", "severity", "message"}}, {pattern = "^(.-):(%d+):%d*:? (.+)$", groups = {"file", "line", "message"}}})
}
return ____exports
