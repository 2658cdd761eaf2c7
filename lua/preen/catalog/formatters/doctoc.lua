-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Adds a table of contents to Markdown and keeps it current.", url = "https://github.com/thlorenz/doctoc", install = "npm install -g doctoc", filetypes = {"markdown"}},
    command = "doctoc",
    args = {"$FILENAME"},
    stdin = false,
    local_dirs = NODE_BIN,
    executes_code = false,
    changes = "content"
}
return ____exports
