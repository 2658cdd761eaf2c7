-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Indents Django and Jinja templates, and changes nothing else.", url = "https://github.com/rtts/djhtml", install = "pipx install djhtml", filetypes = {"htmldjango", "jinja"}},
    command = "djhtml",
    args = {"-"},
    local_dirs = VIRTUALENV_BIN,
    executes_code = false,
    side_effect_free = true,
    changes = "layout",
    auto = {commands = {"djhtml"}, flags = {values = {"-t", "--tabwidth", "-b", "--extra-block"}}}
}
return ____exports
