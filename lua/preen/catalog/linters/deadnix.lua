-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
____exports.default = {
    meta = {description = "Finds unused bindings in Nix.", url = "https://github.com/astro/deadnix", install = "cargo install --locked deadnix", filetypes = {"nix"}},
    command = "deadnix",
    args = {"--output-format=json", "$FILENAME"},
    stdin = false,
    executes_code = false,
    positions = {},
    parser = fromFields({
        json_lines = true,
        items = "results",
        line = "line",
        column = "column",
        end_column = "endColumn",
        message = "message"
    }),
    auto = {commands = {"deadnix"}}
}
return ____exports
