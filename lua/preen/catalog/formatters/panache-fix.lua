-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____printed_2Dtext = require("preen.catalog.shared.printed-text")
local inputIfSilent = ____printed_2Dtext.inputIfSilent
local CONFIG_NAMES = {".panache.toml", "panache.toml", ".config/panache.toml"}
____exports.default = {
    meta = {description = "Applies the fixes of Panache's linter to Pandoc Markdown, Quarto and R Markdown.", url = "https://github.com/jolars/panache", install = "pipx install panache-cli", filetypes = {"markdown", "pandoc", "quarto", "rmd"}},
    command = "panache",
    args = {"--stdin-filename", "$FILENAME", "lint", "--fix"},
    read_output = function(stdout, input) return vim.trim(stdout) == "No issues found" and input or inputIfSilent(stdout, input) end,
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
