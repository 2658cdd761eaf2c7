-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Formats CMake files.", url = "https://github.com/BlankSpruce/gersemi", install = "pipx install gersemi", filetypes = {"cmake"}},
    command = "gersemi",
    args = {"--quiet", "-"},
    local_dirs = VIRTUALENV_BIN,
    default_config = {flag = "--config", names = {".gersemirc"}},
    executes_code = {{file = ".gersemirc", pattern = "extensions"}},
    changes = "layout",
    auto = {commands = {"gersemi"}, configs = {".gersemirc"}, flags = {values = {"-l", "--line-length", "--indent"}}}
}
return ____exports
