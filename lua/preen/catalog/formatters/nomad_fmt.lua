-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____printed_2Dtext = require("preen.catalog.shared.printed-text")
local withoutExtraNewline = ____printed_2Dtext.withoutExtraNewline
____exports.default = {
    meta = {description = "Formats Nomad job and agent files.", url = "https://developer.hashicorp.com/nomad/docs/commands/fmt", filetypes = {"hcl"}},
    command = "nomad",
    args = {"fmt", "-"},
    read_output = withoutExtraNewline,
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
