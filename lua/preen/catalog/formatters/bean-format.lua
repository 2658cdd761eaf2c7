-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Aligns the amounts in a Beancount ledger.", url = "https://beancount.github.io/docs/running_beancount_and_generating_reports.html#bean-format", install = "pipx install beancount", filetypes = {"beancount"}},
    command = "bean-format",
    args = {"-"},
    local_dirs = VIRTUALENV_BIN,
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
