-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Finds markup mistakes in Sphinx's reStructuredText.", url = "https://github.com/sphinx-contrib/sphinx-lint", install = "pipx install sphinx-lint", filetypes = {"rst"}},
    command = "sphinx-lint",
    args = {"$FILENAME"},
    stdin = false,
    stream = "stderr",
    local_dirs = VIRTUALENV_BIN,
    executes_code = false,
    positions = {},
    parser = fromPattern("^(.-):(%d+): (.+) %(([%w-]+)%)$", {"file", "line", "message", "code"}),
    auto = {commands = {"sphinx-lint"}, flags = {values = {
        "-e",
        "--enable",
        "-d",
        "--disable",
        "--max-line-length"
    }, excludes = {"-i", "--ignore"}}}
}
return ____exports
