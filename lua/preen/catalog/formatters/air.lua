-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats R.", url = "https://github.com/posit-dev/air", install = "pipx install air-formatter", filetypes = {"r"}},
    command = "air",
    args = {"format", "$FILENAME"},
    stdin = false,
    root_markers = {"air.toml", ".air.toml"},
    ignore_lists = {{files = {"air.toml", ".air.toml"}, keys = {"format.exclude"}, syntax = "gitignore"}},
    executes_code = false,
    changes = "layout",
    auto = {commands = {"air format"}, hooks = {"air-format"}, configs = {"air.toml", ".air.toml"}}
}
return ____exports
