-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Reindents SQL with the sqlparse library.", url = "https://github.com/andialbrecht/sqlparse", install = "pipx install sqlparse", filetypes = {"sql"}},
    command = "sqlformat",
    args = {"--reindent", "-"},
    local_dirs = VIRTUALENV_BIN,
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
