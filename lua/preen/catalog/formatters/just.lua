-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats justfiles.", url = "https://github.com/casey/just", filetypes = {"just"}},
    command = "just",
    args = {"--fmt", "--unstable", "-f", "$FILENAME"},
    stdin = false,
    executes_code = false,
    changes = "layout"
}
return ____exports
