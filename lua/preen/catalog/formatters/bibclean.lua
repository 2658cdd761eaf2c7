-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Checks and formats BibTeX.", url = "https://ctan.org/pkg/bibclean", filetypes = {"bib"}},
    command = "bibclean",
    root_markers = {".bibcleanrc"},
    executes_code = {".bibcleanrc"},
    changes = "content"
}
return ____exports
