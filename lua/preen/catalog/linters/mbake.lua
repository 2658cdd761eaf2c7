-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Reports the errors of a dry run of GNU make.", url = "https://github.com/EbodShojaei/bake", install = "pipx install mbake", filetypes = {"make"}},
    command = "mbake",
    args = {"validate", "$FILENAME"},
    stdin = false,
    env = {COLUMNS = 10000},
    exit_codes = {0, 2},
    local_dirs = VIRTUALENV_BIN,
    executes_code = true,
    positions = {},
    severity = 1,
    parser = fromPatterns({{pattern = "^%s*(.-):(%d+): (warning): (.+)$", groups = {"file", "line", "severity", "message"}}, {pattern = "^%s*(.-):(%d+): [* ]*(.+)$", groups = {"file", "line", "message"}}, {pattern = "^%s*make: %*%*%* (.+)$", groups = {"message"}}})
}
return ____exports
