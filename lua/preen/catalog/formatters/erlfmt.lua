-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Erlang.", url = "https://github.com/WhatsApp/erlfmt", filetypes = {"erlang"}},
    command = "erlfmt",
    args = {"-w", "$FILENAME"},
    stdin = false,
    root_markers = {"rebar.config"},
    executes_code = false,
    changes = "layout"
}
return ____exports
