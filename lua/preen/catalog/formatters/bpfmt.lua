-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Android's Blueprint files.", url = "https://source.android.com/docs/setup/reference/androidbp", filetypes = {"bp"}},
    command = "bpfmt",
    args = {"-w", "$FILENAME"},
    stdin = false,
    executes_code = false,
    changes = "layout"
}
return ____exports
