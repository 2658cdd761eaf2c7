-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Checks a commit message against a convention.", url = "https://commitlint.js.org/", install = "npm install -g @commitlint/cli", filetypes = {"gitcommit"}},
    command = "commitlint",
    args = {"--format", "@commitlint/format"},
    local_dirs = NODE_BIN,
    root_markers = {".commitlintrc", ".commitlintrc.*", "commitlint.config.*", "package.json"},
    default_config = {flag = "--config", names = {".commitlintrc", ".commitlintrc.*", "commitlint.config.*", {file = "package.json", pattern = "\"commitlint\"%s*:%s*{"}}},
    executes_code = true,
    positions = {},
    severities = {✖ = 1, ⚠ = 2},
    parser = fromPatterns(__TS__ArrayMap(
        {"✖", "⚠"},
        function(____, sign) return {pattern = ("^(" .. sign) .. ")%s+(.+) %[([%w/@_-]+)%]$", groups = {"severity", "message", "code"}} end
    ))
}
return ____exports
