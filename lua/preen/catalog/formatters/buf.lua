-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Formats Protocol Buffers.", url = "https://buf.build/docs/reference/cli/buf/format", install = "npm install -g @bufbuild/buf", filetypes = {"proto"}},
    command = "buf",
    args = {"format", "-w", "$FILENAME"},
    stdin = false,
    local_dirs = NODE_BIN,
    root_markers = {"buf.yaml"},
    ignore_lists = {{files = {"buf.yaml"}, keys = {"modules.excludes", "build.excludes"}, syntax = "glob"}},
    executes_code = false,
    changes = "layout",
    auto = {commands = {"buf format"}, hooks = {"buf-format"}}
}
return ____exports
