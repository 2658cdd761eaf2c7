-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local ownPaths = ____ignore_2Dlists.ownPaths
local stringsAt = ____ignore_2Dlists.stringsAt
____exports.default = {
    meta = {description = "Formats Elixir.", url = "https://hexdocs.pm/mix/Mix.Tasks.Format.html", filetypes = {"elixir", "eelixir", "heex"}},
    command = "mix",
    args = {"format", "--stdin-filename", "$FILENAME", "-"},
    root_markers = {"mix.exs"},
    default_config = {flag = "--dot-formatter", position = 1, names = {".formatter.exs"}},
    executes_code = {"mix.exs", ".formatter.exs", "config/config.exs", "*.beam"},
    changes = "content",
    ignore_lists = {ownPaths(
        {".formatter.exs"},
        nil,
        stringsAt({"inputs:%s*(%b[])"})
    )},
    auto = {commands = {"mix format"}, hooks = {"mix-format"}, configs = {{file = ".formatter.exs", pattern = "inputs:"}, {file = ".formatter.exs", pattern = "subdirectories:"}}}
}
return ____exports
