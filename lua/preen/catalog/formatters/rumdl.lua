-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____code_2Dsigns = require("preen.catalog.shared.code-signs")
local pyprojectTable = ____code_2Dsigns.pyprojectTable
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local atAnyDepth = ____ignore_2Dlists.atAnyDepth
local ignoreFile = ____ignore_2Dlists.ignoreFile
local CONFIGS = {".rumdl.toml", "rumdl.toml", ".config/rumdl.toml", {file = "pyproject.toml", pattern = "%[tool%.rumdl[%].]"}}
local ____temp_3 = {description = "Applies the fixes of the rumdl Markdown linter.", url = "https://github.com/rvben/rumdl", install = "npm install -g rumdl", filetypes = {"markdown"}}
local ____temp_4 = {
    "fmt",
    "--no-cache",
    "--stdin-filename",
    "$FILENAME",
    "-"
}
local ____array_0 = __TS__SparseArrayNew(unpack(NODE_BIN))
__TS__SparseArrayPush(
    ____array_0,
    unpack(VIRTUALENV_BIN)
)
local ____temp_5 = {__TS__SparseArraySpread(____array_0)}
local ____array_1 = __TS__SparseArrayNew(unpack(CONFIGS))
__TS__SparseArrayPush(____array_1, ".markdownlint.*")
local ____temp_6 = {
    flag = "--config",
    position = 1,
    names = {__TS__SparseArraySpread(____array_1)}
}
local ____temp_7 = {
    {
        files = {".rumdl.toml", "rumdl.toml", "pyproject.toml"},
        keys = {"global.exclude", "tool.rumdl.exclude", "tool.rumdl.global.exclude"},
        read = atAnyDepth,
        syntax = "glob",
        unless_flags = {"--no-exclude"}
    },
    ignoreFile(".markdownlintignore", "--no-exclude")
}
local ____array_2 = __TS__SparseArrayNew(unpack(CONFIGS))
__TS__SparseArrayPush(
    ____array_2,
    pyprojectTable("rumdl")
)
____exports.default = {
    meta = ____temp_3,
    command = "rumdl",
    args = ____temp_4,
    local_dirs = ____temp_5,
    default_config = ____temp_6,
    ignore_lists = ____temp_7,
    executes_code = {__TS__SparseArraySpread(____array_2)},
    changes = "content",
    auto = {commands = {"rumdl fmt"}, hooks = {"rumdl-fmt"}, flags = {values = {"-d", "--disable", "-e", "--enable"}, files = {"-c", "--config"}}}
}
return ____exports
