-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Racket with the fmt package.", url = "https://docs.racket-lang.org/fmt", filetypes = {"racket"}},
    command = "raco",
    args = {"fmt"},
    root_markers = {".fmt.rkt"},
    executes_code = {".fmt.rkt"},
    changes = "layout"
}
return ____exports
