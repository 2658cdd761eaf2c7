-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local ignoreFile = ____ignore_2Dlists.ignoreFile
____exports.default = {
    meta = {description = "Formats Lua and Luau.", url = "https://github.com/JohnnyMorganz/StyLua", install = "npm install -g @johnnymorganz/stylua-bin", filetypes = {"lua", "luau"}},
    command = "stylua",
    args = {
        "--search-parent-directories",
        "--respect-ignores",
        "--stdin-filepath",
        "$FILENAME",
        "-"
    },
    default_config = {flag = "--config-path", names = {".stylua.toml", "stylua.toml"}},
    ignore_lists = {ignoreFile(".styluaignore")},
    executes_code = false,
    side_effect_free = true,
    changes = "layout",
    paths = {instead_of = {"--stdin-filepath", "$FILENAME", "-"}, args = {"--check", "--output-format=summary"}, changed = {"^(.+%.luau?)$"}, write_args = {}},
    auto = {
        commands = {"stylua"},
        hooks = {"stylua-system", "stylua-github", "johnnymorganz/stylua-action"},
        configs = {"stylua.toml", ".stylua.toml"},
        packages = {"npm:@johnnymorganz/stylua-bin"},
        flags = {values = {
            "--column-width",
            "--indent-type",
            "--indent-width",
            "--quote-style",
            "--call-parentheses"
        }, files = {"-f", "--config-path"}}
    }
}
return ____exports
