-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Elixir.", url = "https://hexdocs.pm/mix/Mix.Tasks.Format.html", filetypes = {"elixir", "eelixir", "heex"}},
    command = "mix",
    args = {"format", "--stdin-filename", "$FILENAME", "-"},
    root_markers = {"mix.exs"},
    default_config = {flag = "--dot-formatter", position = 1, names = {".formatter.exs"}},
    executes_code = {"mix.exs", ".formatter.exs", "config/config.exs", "*.beam"},
    changes = "content",
    auto = {commands = {"mix format"}, hooks = {"mix-format"}, configs = {".formatter.exs"}, paths = {{files = {".formatter.exs"}, only = {{pattern = "inputs:%s*(%b[])"}}}}}
}
return ____exports
