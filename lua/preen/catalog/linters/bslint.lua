-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Checks a BrightScript or BrighterScript project.", url = "https://github.com/rokucommunity/bslint", install = "npm install -g brighterscript @rokucommunity/bslint", filetypes = {"brs", "brighterscript"}},
    command = "bslint",
    stdin = false,
    local_dirs = NODE_BIN,
    root_markers = {"bsconfig.json", "bslint.json", "manifest"},
    executes_code = true,
    positions = {unit = "utf16"},
    parser = fromPattern("^(%S.-):(%d+):(%d+) %- (%a+) (%w+): (.+)$", {
        "file",
        "line",
        "column",
        "severity",
        "code",
        "message"
    }),
    scope = "project"
}
return ____exports
