-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local stringsAt = ____ignore_2Dlists.stringsAt
____exports.default = {
    meta = {description = "Formats Clojure in Standard Clojure Style.", url = "https://github.com/oakmac/standard-clojure-style-js", install = "npm install -g @chrisoakman/standard-clojure-style", filetypes = {"clojure", "edn"}},
    command = "standard-clj",
    args = {"fix", "-"},
    local_dirs = NODE_BIN,
    root_markers = {".standard-clj.edn", ".standard-clj.json"},
    ignore_lists = {
        {files = {".standard-clj.json"}, keys = {"ignore"}, syntax = "glob"},
        {
            files = {".standard-clj.edn"},
            read = stringsAt({":ignore%s*(%b[])"}),
            syntax = "glob"
        }
    },
    executes_code = false,
    side_effect_free = true,
    changes = "content"
}
return ____exports
