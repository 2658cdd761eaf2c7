-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Adds the quotes that shell scripts lack.", url = "https://github.com/anordal/shellharden", install = "cargo install --locked shellharden", filetypes = {"sh", "bash"}},
    command = "shellharden",
    args = {"--transform", ""},
    executes_code = false,
    side_effect_free = true,
    changes = "content"
}
return ____exports
