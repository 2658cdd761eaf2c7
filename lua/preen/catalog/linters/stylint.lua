-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
local ____data = require("preen.text.data")
local stringsOf = ____data.stringsOf
local valueAt = ____data.valueAt
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local function excludedBy(config)
    return stringsOf(valueAt(
        require("preen.text.code-tokens").parseJsonc(config),
        "exclude"
    ))
end
____exports.default = {
    meta = {description = "Checks the style of Stylus.", url = "https://github.com/SimenB/stylint", install = "npm install -g stylint", filetypes = {"stylus"}},
    command = "stylint",
    args = {"$FILENAME"},
    stdin = false,
    local_dirs = NODE_BIN,
    default_config = {flag = "--config", names = {".stylintrc", {file = "package.json", pattern = "\"stylintrc\""}}},
    ignore_lists = {{files = {".stylintrc"}, syntax = "gitignore", read = excludedBy}},
    executes_code = true,
    positions = {},
    parser = fromPatterns({{pattern = "^(%d+)[:%d]*  +(%l+)  +(.-)  +(%w+)%s*$", groups = {"line", "severity", "message", "code"}}, {pattern = "^(%d+)[:%d]* (%w+) (%l+) (.+)$", groups = {"line", "code", "severity", "message"}}})
}
return ____exports
