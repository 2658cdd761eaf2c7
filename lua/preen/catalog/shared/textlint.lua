-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local ignoreFile = ____ignore_2Dlists.ignoreFile
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local CONFIG_NAMES = {".textlintrc", ".textlintrc.*", {file = "package.json", pattern = "\"textlint\"%s*:%s*{"}}
____exports.textlintProgram = {
    command = "textlint",
    local_dirs = NODE_BIN,
    default_config = {flag = "--config", names = CONFIG_NAMES},
    executes_code = true,
    ignore_lists = {ignoreFile(".textlintignore", "--ignore-path")}
}
return ____exports
