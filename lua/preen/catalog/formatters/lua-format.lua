-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Lua in a configurable style.", url = "https://github.com/Koihik/LuaFormatter", filetypes = {"lua"}},
    command = "lua-format",
    default_config = {flag = "--config=", names = {".lua-format"}},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
