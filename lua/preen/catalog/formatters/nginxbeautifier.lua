-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Indents nginx configuration.", url = "https://github.com/vasilevich/nginxbeautifier", install = "npm install -g nginxbeautifier", filetypes = {"nginx"}},
    command = "nginxbeautifier",
    args = {"$FILENAME"},
    stdin = false,
    local_dirs = NODE_BIN,
    executes_code = false,
    changes = "layout"
}
return ____exports
