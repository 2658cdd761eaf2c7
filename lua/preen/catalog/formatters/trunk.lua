-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Runs the formatters that a project's trunk.yaml enables, and downloads those it lacks.", url = "https://docs.trunk.io/code-quality/overview/linters/run-linters", filetypes = {"*"}},
    command = "trunk",
    args = {"fmt", "$FILENAME"},
    stdin = false,
    local_dirs = NODE_BIN,
    root_markers = {".trunk/trunk.yaml"},
    executes_code = true,
    changes = "content"
}
return ____exports
