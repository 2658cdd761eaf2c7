-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
____exports.default = {
    meta = {description = "Checks YAML for syntax errors, repeated keys and style.", url = "https://github.com/adrienverge/yamllint", install = "pipx install yamllint", filetypes = {"yaml"}},
    command = "yamllint",
    args = {"--format", "parsable", "-"},
    local_dirs = VIRTUALENV_BIN,
    default_config = {flag = "--config-file", names = {".yamllint", ".yamllint.yaml", ".yamllint.yml"}},
    executes_code = false,
    exit_codes = {0, 1, 2},
    positions = {unit = "codepoint"},
    parser = fromPattern("^(.-):(%d+):(%d+): %[(%a+)%] (.+) %(([%w-]+)%)$", {
        "file",
        "line",
        "column",
        "severity",
        "message",
        "code"
    }),
    paths = {instead_of = {"-"}},
    auto = {
        commands = {"yamllint"},
        hooks = {"ibiqlik/action-yamllint"},
        configs = {".yamllint", ".yamllint.*"},
        packages = {"pypi:yamllint"},
        flags = {values = {"-d", "--config-data"}, files = {"-c", "--config-file"}}
    }
}
return ____exports
