-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Formats CommonMark in one fixed style.", url = "https://github.com/hukkin/mdformat", install = "pipx install mdformat", filetypes = {"markdown"}},
    command = "mdformat",
    args = {"-"},
    local_dirs = VIRTUALENV_BIN,
    default_config = {names = {".mdformat.toml"}},
    ignore_lists = {{files = {".mdformat.toml"}, keys = {"exclude"}, syntax = "glob", scope = "nearest"}},
    executes_code = false,
    side_effect_free = true,
    changes = "content",
    paths = {
        instead_of = {"-"},
        args = {"--check"},
        env = {COLUMNS = 10000},
        changed = {"^Error: File \"(.+)\" is not formatted"},
        write_args = {}
    },
    auto = {commands = {"mdformat"}, configs = {".mdformat.toml"}, flags = {switches = {"--number"}, values = {"--wrap"}}}
}
return ____exports
