-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local inverted = ____ignore_2Dlists.inverted
local function asGlob(path)
    return (string.gsub((string.gsub(path, "[%[%](){}*?!]", "\\%0")), "%$", "[$]"))
end
____exports.default = {
    meta = {description = "Formats BrightScript and BrighterScript.", url = "https://github.com/rokucommunity/brighterscript-formatter", install = "npm install -g brighterscript-formatter", filetypes = {"brs", "brighterscript"}},
    command = "bsfmt",
    args = function(_self, ctx) return {
        asGlob(ctx.filename),
        "--write"
    } end,
    stdin = false,
    local_dirs = NODE_BIN,
    default_config = {flag = "--bsfmtPath", names = {"bsfmt.json"}},
    ignore_lists = {{files = {"bsfmt.json"}, keys = {"files"}, read = inverted, syntax = "glob"}},
    executes_code = false,
    changes = "layout"
}
return ____exports
