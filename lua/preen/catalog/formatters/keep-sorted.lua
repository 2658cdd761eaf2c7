-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Sorts the lines between keep-sorted markers.", url = "https://github.com/google/keep-sorted", filetypes = {"*"}},
    command = "keep-sorted",
    args = {"-"},
    exit_codes = {0, 1},
    executes_code = false,
    side_effect_free = true,
    changes = "content"
}
return ____exports
