-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Checks reStructuredText and the syntax of its code blocks.", url = "https://github.com/rstcheck/rstcheck", install = "pipx install rstcheck", filetypes = {"rst"}},
    command = "rstcheck",
    args = {"$FILENAME"},
    stdin = false,
    stream = "stderr",
    local_dirs = VIRTUALENV_BIN,
    default_config = {flag = "--config", names = {".rstcheck.cfg", {file = "pyproject.toml", pattern = "%[tool%.rstcheck%]"}, {file = "setup.cfg", pattern = "%[rstcheck%]"}}},
    executes_code = false,
    positions = {},
    parser = fromPattern("^(.-):(%d*): %((%u+)/%d%) (.+)$", {"file", "line", "severity", "message"}),
    auto = {commands = {"rstcheck"}, configs = {".rstcheck.cfg", {file = "pyproject.toml", key = "tool.rstcheck"}}, flags = {values = {
        "--report-level",
        "--ignore-directives",
        "--ignore-roles",
        "--ignore-messages",
        "--ignore-languages"
    }, files = {"--config"}}}
}
return ____exports
