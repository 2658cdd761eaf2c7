-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Pkl, from version 0.30.", url = "https://pkl-lang.org/main/current/pkl-cli", filetypes = {"pkl"}},
    command = "pkl",
    args = {"format", "-"},
    exit_codes = {0, 11},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
