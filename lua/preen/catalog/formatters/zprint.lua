-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Clojure and EDN.", url = "https://github.com/kkinnear/zprint", filetypes = {"clojure", "edn"}},
    command = "zprint",
    root_markers = {".zprintrc", ".zprint.edn"},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
