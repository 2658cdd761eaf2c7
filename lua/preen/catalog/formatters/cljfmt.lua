-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____code_2Dsigns = require("preen.catalog.shared.code-signs")
local naming = ____code_2Dsigns.naming
____exports.default = {
    meta = {description = "Fixes indentation and whitespace in Clojure.", url = "https://github.com/weavejester/cljfmt", filetypes = {"clojure", "edn"}},
    command = "cljfmt",
    args = {"fix", "-"},
    root_markers = {".cljfmt.edn", ".cljfmt.clj", "cljfmt.edn", "cljfmt.clj"},
    executes_code = {
        ".cljfmt.clj",
        "cljfmt.clj",
        unpack(naming({".cljfmt.edn", "cljfmt.edn"}, "extra%-configs"))
    },
    changes = "layout",
    auto = {commands = {"cljfmt"}, configs = {".cljfmt.edn", "cljfmt.edn"}}
}
return ____exports
