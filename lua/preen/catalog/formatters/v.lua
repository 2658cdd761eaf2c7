-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats V.", url = "https://vlang.io", filetypes = {"v"}},
    command = "v",
    args = {"fmt", "-w", "$FILENAME"},
    stdin = false,
    executes_code = false,
    changes = "content"
}
return ____exports
