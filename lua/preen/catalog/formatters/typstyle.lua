-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Typst.", url = "https://github.com/typstyle-rs/typstyle", install = "cargo install --locked typstyle", filetypes = {"typst"}},
    command = "typstyle",
    error_lines = {"Failed to parse"},
    executes_code = false,
    side_effect_free = true,
    changes = "layout",
    auto = {commands = {"typstyle"}, flags = {switches = {"--wrap-text", "--no-reorder-import-items"}, values = {
        "-l",
        "--line-width",
        "-c",
        "--column",
        "-t",
        "--indent-width",
        "--tab-width"
    }}}
}
return ____exports
