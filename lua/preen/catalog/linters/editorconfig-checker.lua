-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Checks that a file follows its .editorconfig.", url = "https://github.com/editorconfig-checker/editorconfig-checker", filetypes = {"*"}},
    command = "editorconfig-checker",
    args = {"-no-color", "$FILENAME"},
    stdin = false,
    local_dirs = NODE_BIN,
    default_config = {flag = "-config", names = {".editorconfig-checker.json", ".ecrc"}},
    executes_code = false,
    positions = {},
    parser = fromPatterns({{pattern = "^\t(%d+)%-?(%d*): (.+)$", groups = {"line", "end_line", "message"}}, {pattern = "^\t(%S.*)$", groups = {"message"}}})
}
return ____exports
