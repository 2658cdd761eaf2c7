-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Clojure.", url = "https://github.com/candid82/joker", filetypes = {"clojure", "edn"}},
    command = "joker",
    args = {"--format", "--write", "-"},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
