-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local ignoreFile = ____ignore_2Dlists.ignoreFile
local CONFIG_NAMES = __TS__ArrayFlatMap(
    {
        "json",
        "jsonc",
        "json5",
        "toml",
        "yml",
        "yaml"
    },
    function(____, ____type) return {"mdsf." .. ____type, ".mdsf." .. ____type} end
)
____exports.default = {
    meta = {description = "Formats the code blocks of Markdown with each language's own formatter.", url = "https://github.com/hougesen/mdsf", install = "cargo install --locked mdsf", filetypes = {"markdown"}},
    command = "mdsf",
    args = {"format", "$FILENAME"},
    stdin = false,
    default_config = {flag = "--config", position = 1, names = CONFIG_NAMES},
    ignore_lists = {ignoreFile(".mdsfignore")},
    executes_code = true,
    changes = "content"
}
return ____exports
