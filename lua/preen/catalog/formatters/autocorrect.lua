-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local ignoreFile = ____ignore_2Dlists.ignoreFile
____exports.default = {
    meta = {description = "Corrects spacing and punctuation between CJK and Latin text.", url = "https://github.com/huacnlee/autocorrect", install = "npm install -g autocorrect-node", filetypes = {"markdown", "text"}},
    command = "autocorrect",
    args = {"--stdin"},
    local_dirs = NODE_BIN,
    default_config = {flag = "--config", names = {".autocorrectrc"}},
    ignore_lists = {ignoreFile(".autocorrectignore")},
    executes_code = false,
    side_effect_free = true,
    changes = "content"
}
return ____exports
