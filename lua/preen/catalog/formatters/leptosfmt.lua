-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats the view! macros of Leptos.", url = "https://github.com/bram209/leptosfmt", install = "cargo install --locked leptosfmt", filetypes = {"rust"}},
    command = "leptosfmt",
    args = {"--stdin"},
    default_config = {flag = "--config-file", names = {"leptosfmt.toml"}},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
