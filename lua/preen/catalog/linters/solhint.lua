-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local ignoreFile = ____ignore_2Dlists.ignoreFile
____exports.default = {
    meta = {description = "Checks Solidity for security and style problems.", url = "https://protofire.github.io/solhint/", install = "npm install -g solhint", filetypes = {"solidity"}},
    command = "solhint",
    args = {"stdin"},
    local_dirs = NODE_BIN,
    default_config = {flag = "--config", names = {".solhint.json", ".solhintrc*", "solhint.config.js"}},
    ignore_lists = {
        ignoreFile(".solhintignore", "--ignore-path"),
        {files = {".solhint.json"}, keys = {"excludedFiles"}, syntax = "gitignore"}
    },
    executes_code = true,
    positions = {unit = "utf16", bom = "counted"},
    parser = fromPatterns({
        {
            pattern = "^%s+(%d+):(%d+)%s+(error)%s+(Parse error: .+)$",
            groups = {"line", "column", "severity", "message"},
            refine = function(finding) return __TS__ObjectAssign({}, finding, {positions = {base = 0}}) end
        },
        {pattern = "^%s+(%d+):(%d+)%s+(%a+)%s+(.-)%s%s+(%S+)$", groups = {
            "line",
            "column",
            "severity",
            "message",
            "code"
        }}
    }),
    auto = {commands = {"solhint"}, configs = {".solhint.json"}, packages = {"npm:solhint"}, flags = {files = {"-c", "--config"}}}
}
return ____exports
