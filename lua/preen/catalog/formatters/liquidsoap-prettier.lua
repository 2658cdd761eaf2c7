-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Formats Liquidsoap scripts.", url = "https://github.com/savonet/liquidsoap-prettier", filetypes = {"liquidsoap"}},
    command = "liquidsoap-prettier",
    args = {"-w", "$FILENAME"},
    stdin = false,
    local_dirs = NODE_BIN,
    executes_code = true,
    changes = "layout"
}
return ____exports
