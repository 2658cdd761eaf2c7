-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Nushell scripts.", url = "https://github.com/nushell/nufmt", filetypes = {"nu"}},
    command = "nufmt",
    args = {"$FILENAME"},
    stdin = false,
    default_config = {flag = "--config", names = {"nufmt.nuon"}},
    executes_code = false,
    changes = "layout"
}
return ____exports
