-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Gleam.", url = "https://github.com/gleam-lang/gleam", filetypes = {"gleam"}},
    command = "gleam",
    args = {"format", "--stdin"},
    executes_code = false,
    side_effect_free = true,
    changes = "content",
    auto = {standard = true, manifests = {"gleam.toml"}, commands = {"gleam format"}, hooks = {"gleam"}}
}
return ____exports
