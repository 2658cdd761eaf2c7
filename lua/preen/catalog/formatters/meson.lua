-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ____probe = require("preen.tool.probe")
local probe = ____probe.probe
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Formats Meson build files.", url = "https://mesonbuild.com/Commands.html#format", install = "pipx install meson", filetypes = {"meson"}},
    command = "meson",
    args = function(_self, ctx) return contains(
        probe(ctx, {"format", "--help"}),
        "--source-file-path"
    ) and ({"format", "--source-file-path", "$FILENAME", "-"}) or ({"format", "-"}) end,
    local_dirs = VIRTUALENV_BIN,
    default_config = {flag = "--configuration", position = 1, names = {"meson.format"}},
    executes_code = false,
    side_effect_free = true,
    changes = "layout"
}
return ____exports
