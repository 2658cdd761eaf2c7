-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Checks BitBake recipes against the OpenEmbedded style guide.", url = "https://github.com/priv-kweihmann/oelint-adv", install = "pipx install oelint-adv", filetypes = {"bitbake"}},
    command = "oelint-adv",
    args = {"--quiet", "--messageformat={path}:{line}:{severity}:{id}:{msg}", "$FILENAME"},
    stdin = false,
    stream = "stderr",
    local_dirs = VIRTUALENV_BIN,
    root_markers = {".oelint.cfg"},
    executes_code = {".oelint.cfg"},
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
