-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Checks Vim script for errors and style.", url = "https://github.com/Vimjas/vint", install = "pipx install --preinstall 'setuptools<81' vim-vint", filetypes = {"vim"}},
    command = "vint",
    args = {"--enable-neovim", "--style-problem", "--json", "$FILENAME"},
    stdin = false,
    local_dirs = VIRTUALENV_BIN,
    root_markers = {".vintrc.yaml", ".vintrc.yml", ".vintrc"},
    executes_code = false,
    positions = {unit = "byte"},
    severities = {style_problem = 4},
    parser = fromFields({
        file = "file_path",
        line = "line_number",
        column = "column_number",
        severity = "severity",
        code = "policy_name",
        message = "description"
    }),
    auto = {commands = {"vint"}, configs = {".vintrc", ".vintrc.*"}}
}
return ____exports
