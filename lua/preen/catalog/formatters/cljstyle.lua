-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Clojure by configurable style rules.", url = "https://github.com/greglook/cljstyle", filetypes = {"clojure", "edn"}},
    command = "cljstyle",
    args = {"pipe"},
    root_markers = {".cljstyle"},
    executes_code = {{file = ".cljstyle", pattern = "#="}},
    changes = "content"
}
return ____exports
