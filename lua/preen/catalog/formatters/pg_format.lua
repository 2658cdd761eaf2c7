-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats PostgreSQL and PL/pgSQL.", url = "https://github.com/darold/pgFormatter", filetypes = {"sql", "pgsql"}},
    command = "pg_format",
    args = {"--output", "-"},
    default_config = {flag = "--config", names = {".pg_format"}},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
