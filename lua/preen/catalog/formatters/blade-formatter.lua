-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local ignoreFile = ____ignore_2Dlists.ignoreFile
____exports.default = {
    meta = {description = "Formats Laravel's Blade templates.", url = "https://github.com/shufo/blade-formatter", install = "npm install -g blade-formatter", filetypes = {"blade"}},
    command = "blade-formatter",
    args = {"--stdin"},
    local_dirs = NODE_BIN,
    root_markers = {".bladeformatterrc.json", ".bladeformatterrc", "composer.json", "composer.lock"},
    default_config = {flag = "--config", names = {".bladeformatterrc.json", ".bladeformatterrc"}},
    ignore_lists = {ignoreFile(".bladeignore", "--ignore-path")},
    executes_code = {"tailwind.config.*", {file = ".bladeformatterrc*", pattern = "[Tt]ailwind"}, {file = ".config/*bladeformatterrc*", pattern = "[Tt]ailwind"}},
    changes = "layout"
}
return ____exports
