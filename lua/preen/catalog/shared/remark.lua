-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local ignoreFile = ____ignore_2Dlists.ignoreFile
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local CONFIG_NAMES = {".remarkrc", ".remarkrc.*", {file = "package.json", pattern = "\"remarkConfig\"%s*:"}}
____exports.remarkProgram = {
    command = "remark",
    local_dirs = NODE_BIN,
    default_config = {flag = "--rc-path", names = CONFIG_NAMES},
    executes_code = CONFIG_NAMES,
    ignore_lists = {ignoreFile(".remarkignore", "--ignore-path", "--no-ignore")}
}
return ____exports
