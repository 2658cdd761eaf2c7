-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____sqlfluff = require("preen.catalog.shared.sqlfluff")
local sqlfluffInput = ____sqlfluff.sqlfluffInput
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local commaSeparated = ____ignore_2Dlists.commaSeparated
local ignoreFile = ____ignore_2Dlists.ignoreFile
local ____config_2Droots = require("preen.catalog.shared.config-roots")
local outermostConfig = ____config_2Droots.outermostConfig
____exports.default = {
    meta = {description = "Applies SQLFluff's fixes.", url = "https://github.com/sqlfluff/sqlfluff", install = "pipx install sqlfluff", filetypes = {"sql"}},
    command = "sqlfluff",
    args = function(_self, ctx) return {
        "fix",
        unpack(sqlfluffInput(ctx))
    } end,
    exit_codes = {0, 1},
    local_dirs = VIRTUALENV_BIN,
    root_markers = {
        ".sqlfluff",
        "pep8.ini",
        "pyproject.toml",
        "setup.cfg",
        "tox.ini"
    },
    require_cwd = true,
    default_config = {
        flag = "--config",
        position = 1,
        names = {
            ".sqlfluff",
            {file = "pyproject.toml", pattern = "%[tool%.sqlfluff[%].]"},
            unpack(__TS__ArrayMap(
                {"pep8.ini", "setup.cfg", "tox.ini"},
                function(____, file) return {file = file, pattern = "%[sqlfluff[%]:]"} end
            ))
        }
    },
    preferred_root = outermostConfig({{file = ".sqlfluff", pattern = "templater%s*="}, {file = "pyproject.toml", pattern = "templater%s*="}}),
    ignore_lists = {
        ignoreFile(".sqlfluffignore", "--disregard-sqlfluffignores"),
        {files = {".sqlfluff", "pyproject.toml"}, keys = {"sqlfluff.ignore_paths", "tool.sqlfluff.core.ignore_paths"}, read = commaSeparated, syntax = "gitignore"}
    },
    error_lines = {"|%s+TMP |", "|%s+PRS |", "templating/parsing errors found"},
    executes_code = true,
    changes = "content",
    paths = {instead_of = {"fix", "--stdin-filename", "$FILENAME", "-"}, args = {"lint"}},
    auto = {commands = {"sqlfluff fix", "sqlfluff format"}, hooks = {"sqlfluff-fix"}, configs = {".sqlfluff", {file = "pyproject.toml", key = "tool.sqlfluff"}}, flags = {values = {"--dialect", "-d"}, files = {"--config"}}}
}
return ____exports
