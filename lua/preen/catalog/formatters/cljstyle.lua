-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local CONFIG_NAMES = {".cljstyle", ".cljstyle.clj", ".cljstyle.edn"}
____exports.default = {
    meta = {description = "Formats Clojure by configurable style rules.", url = "https://github.com/greglook/cljstyle", filetypes = {"clojure", "edn"}},
    command = "cljstyle",
    args = {"pipe"},
    root_markers = CONFIG_NAMES,
    executes_code = __TS__ArrayMap(
        CONFIG_NAMES,
        function(____, file) return {file = file, pattern = "#="} end
    ),
    changes = "content"
}
return ____exports
