-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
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
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
