-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local CONFIG_NAMES = {".panache.toml", "panache.toml", ".config/panache.toml"}
____exports.default = {
    meta = {description = "Formats Pandoc Markdown, Quarto and R Markdown.", url = "https://github.com/jolars/panache", install = "pipx install panache-cli", filetypes = {"markdown", "pandoc", "quarto", "rmd"}},
    command = "panache",
    args = {"--stdin-filename", "$FILENAME", "format"},
    default_config = {flag = "--config", names = CONFIG_NAMES},
    ignore_lists = {{
        files = __TS__ArraySlice(CONFIG_NAMES, 0, 2),
        keys = {"exclude", "extend-exclude"},
        syntax = "gitignore"
    }},
    executes_code = CONFIG_NAMES,
    changes = "content"
}
return ____exports
