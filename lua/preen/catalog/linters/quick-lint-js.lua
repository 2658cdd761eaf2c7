-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____gcc = require("preen.catalog.shared.gcc")
local gccParser = ____gcc.gccParser
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____script_2Dfiletypes = require("preen.catalog.shared.script-filetypes")
local SCRIPT_FILETYPES = ____script_2Dfiletypes.SCRIPT_FILETYPES
____exports.default = {
    meta = {description = "Finds syntax errors and misused variables in JavaScript and TypeScript.", url = "https://quick-lint-js.com/", install = "npm install -g quick-lint-js", filetypes = SCRIPT_FILETYPES},
    command = "quick-lint-js",
    args = {"--stdin", "--stdin-path", "$FILENAME"},
    stream = "stderr",
    local_dirs = NODE_BIN,
    default_config = {flag = "--config-file=", names = {"quick-lint-js.config"}},
    executes_code = false,
    positions = {unit = "byte"},
    rule_url = "https://quick-lint-js.com/errors/%s/",
    parser = gccParser
}
return ____exports
