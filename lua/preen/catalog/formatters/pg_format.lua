-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____printed_2Dtext = require("preen.catalog.shared.printed-text")
local withoutExtraNewline = ____printed_2Dtext.withoutExtraNewline
____exports.default = {
    meta = {description = "Formats PostgreSQL and PL/pgSQL.", url = "https://github.com/darold/pgFormatter", filetypes = {"sql", "pgsql"}},
    command = "pg_format",
    read_output = withoutExtraNewline,
    default_config = {flag = "--config", names = {".pg_format"}},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
