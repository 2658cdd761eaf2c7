-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____printed_2Dtext = require("preen.catalog.shared.printed-text")
local withoutExtraNewline = ____printed_2Dtext.withoutExtraNewline
____exports.default = {
    meta = {description = "Formats Fennel.", url = "https://git.sr.ht/~technomancy/fnlfmt", filetypes = {"fennel"}},
    command = "fnlfmt",
    args = {"-"},
    read_output = withoutExtraNewline,
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
