-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Reports what Docutils objects to in reStructuredText.", url = "https://github.com/twolfson/restructuredtext-lint", install = "pipx install restructuredtext-lint", filetypes = {"rst"}},
    command = "restructuredtext-lint",
    args = {"$FILENAME"},
    stdin = false,
    exit_codes = {0, 2},
    local_dirs = VIRTUALENV_BIN,
    executes_code = false,
    positions = {},
    parser = fromPatterns({{pattern = "^(%u+) (.-):(%d+) (.+)$", groups = {"severity", "file", "line", "message"}}, {pattern = "^(%u+) (.-):None (.+)$", groups = {"severity", "file", "message"}}})
}
return ____exports
