-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats the rsx! macros in Rust.", url = "https://github.com/dioxuslabs/dioxus", filetypes = {"rust"}},
    command = "dx",
    args = {"fmt", "--file", "$FILENAME"},
    stdin = false,
    root_markers = {"Dioxus.toml", "Cargo.toml"},
    env = {DX_TELEMETRY_ENABLED = "false"},
    executes_code = true,
    changes = "layout"
}
return ____exports
