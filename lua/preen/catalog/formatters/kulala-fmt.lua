-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Formats .http and .rest request files.", url = "https://github.com/mistweaverco/kulala-fmt", filetypes = {"http"}},
    command = "kulala-fmt",
    args = {"format", "$FILENAME"},
    stdin = false,
    local_dirs = NODE_BIN,
    root_markers = {"kulala-fmt.yaml"},
    executes_code = false,
    changes = "content"
}
return ____exports
