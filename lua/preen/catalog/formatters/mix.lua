-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local ownPaths = ____ignore_2Dlists.ownPaths
local stringsAt = ____ignore_2Dlists.stringsAt
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
____exports.default = {
    meta = {description = "Formats Elixir.", url = "https://hexdocs.pm/mix/Mix.Tasks.Format.html", filetypes = {"elixir", "eelixir", "heex"}},
    command = "mix",
    args = {"format", "--stdin-filename", "$FILENAME", "-"},
    preferred_root = function(_self, ____bindingPattern0)
        local dirname
        dirname = ____bindingPattern0.dirname
        local ____opt_0 = findMarker(dirname, {"mix.exs"})
        return ____opt_0 and ____opt_0.folder
    end,
    root_markers = {"mix.exs", ".formatter.exs"},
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
