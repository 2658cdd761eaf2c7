-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats R with formatR.", url = "https://github.com/yihui/formatR", filetypes = {"r"}},
    command = "R",
    args = {
        "--no-echo",
        "--no-restore",
        "--no-save",
        "-e",
        "formatR::tidy_source(file('stdin'))"
    },
    root_markers = {".Rprofile", "DESCRIPTION"},
    executes_code = true,
    changes = "content"
}
return ____exports
