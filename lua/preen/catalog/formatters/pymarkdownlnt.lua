-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____code_2Dsigns = require("preen.catalog.shared.code-signs")
local pyprojectTable = ____code_2Dsigns.pyprojectTable
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local commaSeparated = ____ignore_2Dlists.commaSeparated
local CONFIGS = {".pymarkdown", ".pymarkdown.yml", ".pymarkdown.yaml", {file = "pyproject.toml", pattern = "%[tool%.pymarkdown[%].]"}}
local ____temp_1 = {description = "Applies the fixes of the PyMarkdown linter.", url = "https://github.com/jackdewinter/pymarkdown", install = "pipx install pymarkdownlnt", filetypes = {"markdown"}}
local ____temp_2 = {"--return-code-scheme", "minimal", "fix", "$FILENAME"}
local ____VIRTUALENV_BIN_3 = VIRTUALENV_BIN
local ____temp_4 = {flag = "--config", names = CONFIGS}
local ____temp_5 = {{files = {".pymarkdown", ".pymarkdown.yml", ".pymarkdown.yaml", "pyproject.toml"}, keys = {"system.exclude_path", "tool.pymarkdown.system.exclude_path"}, read = commaSeparated, syntax = "gitignore"}}
local ____array_0 = __TS__SparseArrayNew(unpack(CONFIGS))
__TS__SparseArrayPush(
    ____array_0,
    pyprojectTable("pymarkdown")
)
____exports.default = {
    meta = ____temp_1,
    command = "pymarkdownlnt",
    args = ____temp_2,
    stdin = false,
    local_dirs = ____VIRTUALENV_BIN_3,
    default_config = ____temp_4,
    ignore_lists = ____temp_5,
    executes_code = {__TS__SparseArraySpread(____array_0)},
    changes = "content"
}
return ____exports
