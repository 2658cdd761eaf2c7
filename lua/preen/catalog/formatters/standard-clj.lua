-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Formats Clojure in Standard Clojure Style.", url = "https://github.com/oakmac/standard-clojure-style-js", install = "npm install -g @chrisoakman/standard-clojure-style", filetypes = {"clojure", "edn"}},
    command = "standard-clj",
    args = {"fix", "-"},
    local_dirs = NODE_BIN,
    root_markers = {".standard-clj.edn", ".standard-clj.json"},
    executes_code = false,
    side_effect_free = true,
    changes = "content"
}
return ____exports
