-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Formats LilyPond scores.", url = "https://github.com/frescobaldi/python-ly", install = "pipx install python-ly", filetypes = {"lilypond"}},
    command = "ly",
    args = {
        "-d",
        "backup-suffix=",
        "-d",
        "replace-pattern=false",
        "reformat",
        "$FILENAME",
        "-o",
        "$FILENAME"
    },
    stdin = false,
    local_dirs = VIRTUALENV_BIN,
    executes_code = false,
    changes = "layout"
}
return ____exports
