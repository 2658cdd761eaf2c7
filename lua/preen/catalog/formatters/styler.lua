-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats R in the tidyverse style.", url = "https://github.com/r-lib/styler", filetypes = {"r", "rmd", "quarto", "rnoweb"}},
    command = "R",
    args = {
        "--no-echo",
        "--no-restore",
        "--no-save",
        "-e",
        "styler::style_file(commandArgs(TRUE))",
        "--args",
        "$FILENAME"
    },
    stdin = false,
    error_lines = {"^! ", "^When processing "},
    root_markers = {".Rprofile", "DESCRIPTION"},
    executes_code = true,
    changes = "layout"
}
return ____exports
