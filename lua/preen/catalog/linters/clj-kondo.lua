-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
____exports.default = {
    meta = {description = "Finds mistakes in Clojure, ClojureScript and EDN.", url = "https://github.com/clj-kondo/clj-kondo", filetypes = {"clojure", "edn"}},
    command = "clj-kondo",
    args = {
        "--config",
        "{:output {:format :json}}",
        "--filename",
        "$RELATIVE_FILEPATH",
        "--lint",
        "-"
    },
    root_markers = {".clj-kondo", "deps.edn", "project.clj", "bb.edn"},
    executes_code = {".clj-kondo"},
    exit_codes = {0, 2, 3},
    positions = {unit = "utf16"},
    parser = fromFields({
        items = "findings",
        file = "filename",
        line = "row",
        column = "col",
        end_line = "end-row",
        end_column = "end-col",
        severity = "level",
        code = "type",
        message = "message"
    }),
    auto = {commands = {"clj-kondo"}, configs = {".clj-kondo/config.edn"}}
}
return ____exports
