-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____named_2Dtext = require("preen.catalog.shared.named-text")
local namedBy = ____named_2Dtext.namedBy
____exports.default = {
    meta = {description = "Validates a Beancount ledger.", url = "https://beancount.github.io/docs/", install = "pipx install beancount", filetypes = {"beancount"}},
    command = "bean-check",
    args = {"$FILENAME"},
    stdin = false,
    stream = "stderr",
    source = "bean-check",
    local_dirs = VIRTUALENV_BIN,
    executes_code = true,
    positions = {},
    severity = 1,
    parser = fromPattern(
        "^(%S.-):(%d+):%s+(.+)$",
        {"file", "line", "message"},
        namedBy("^Invalid token: '(.+)'$", "account '(.+)'")
    )
}
return ____exports
