-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Gluon.", url = "https://github.com/gluon-lang/gluon", install = "cargo install --locked gluon_repl", filetypes = {"gluon"}},
    command = "gluon",
    args = {"fmt", "$FILENAME"},
    stdin = false,
    real_path = true,
    executes_code = true,
    changes = "layout"
}
return ____exports
