-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Indents Pascal and capitalises its keywords.", url = "https://www.freepascal.org/tools/ptop.html", filetypes = {"pascal"}},
    command = "ptop",
    args = {"$FILENAME", "$FILENAME"},
    stdin = false,
    timeout_ms = 5000,
    executes_code = false,
    changes = "layout"
}
return ____exports
