-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Finds common security mistakes in Python.", url = "https://bandit.readthedocs.io/", install = "pipx install bandit", filetypes = {"python"}},
    command = "bandit",
    args = {
        "-f",
        "custom",
        "--msg-template",
        "{line}:{col}:{severity}:{test_id} {msg}",
        "$FILENAME"
    },
    stdin = false,
    local_dirs = VIRTUALENV_BIN,
    root_markers = {".bandit", "pyproject.toml"},
    default_config = {flag = "--configfile"},
    executes_code = false,
    positions = {base = 0},
    parser = fromPattern("^(%d+):(%d+):(%u+):(%w+) (.+)$", {
        "line",
        "column",
        "severity",
        "code",
        "message"
    }),
    auto = {commands = {"bandit"}, flags = {values = {"-s", "--skip"}, files = {"-c", "--configfile"}, excludes = {"-x", "--exclude"}}}
}
return ____exports
