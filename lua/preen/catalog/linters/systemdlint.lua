-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Checks systemd unit files for errors and weak security settings.", url = "https://github.com/priv-kweihmann/systemdlint", install = "pipx install systemdlint", filetypes = {"systemd"}},
    command = "systemdlint",
    args = {"--messageformat={path}:{line}:{severity}:{id}:{msg}", "$FILENAME"},
    stdin = false,
    stream = "stderr",
    local_dirs = VIRTUALENV_BIN,
    executes_code = false,
    positions = {},
    parser = fromPattern("^(.-):(%d+):(%l+):([^:]+):(.+)$", {
        "file",
        "line",
        "severity",
        "code",
        "message"
    })
}
return ____exports
