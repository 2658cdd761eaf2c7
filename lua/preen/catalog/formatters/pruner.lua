-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats a file and the other languages embedded in it, each with its own formatter.", url = "https://github.com/pruner-formatter/pruner", filetypes = {"*"}},
    command = "pruner",
    args = function(_self, ctx) return {"format", "--lang=" .. ctx.filetype} end,
    root_markers = {"pruner.toml"},
    executes_code = true,
    changes = "content"
}
return ____exports
