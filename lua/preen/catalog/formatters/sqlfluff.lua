-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Applies SQLFluff's fixes.", url = "https://github.com/sqlfluff/sqlfluff", install = "pipx install sqlfluff", filetypes = {"sql"}},
    command = "sqlfluff",
    args = {"fix", "-"},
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
    executes_code = true,
    changes = "content",
    paths = {instead_of = {"fix", "-"}, args = {"lint"}},
    auto = {commands = {"sqlfluff fix", "sqlfluff format"}, hooks = {"sqlfluff-fix"}, configs = {".sqlfluff", {file = "pyproject.toml", key = "tool.sqlfluff"}}, flags = {values = {"--dialect", "-d"}, files = {"--config"}}}
}
return ____exports
