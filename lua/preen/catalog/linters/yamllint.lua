-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local CONFIG_NAMES = {".yamllint", ".yamllint.yaml", ".yamllint.yml"}
local NEEDS_PATH = __TS__ArrayFlatMap(
    CONFIG_NAMES,
    function(____, file) return __TS__ArrayMap(
        {"ignore", "extends:[^\n]*[./]"},
        function(____, pattern) return {file = file, pattern = pattern} end
    ) end
)
____exports.default = {
    meta = {description = "Checks YAML for syntax errors, repeated keys and style.", url = "https://github.com/adrienverge/yamllint", install = "pipx install yamllint", filetypes = {"yaml"}},
    command = "yamllint",
    args = {"--format", "parsable", "-"},
    local_dirs = VIRTUALENV_BIN,
    default_config = {flag = "--config-file", names = CONFIG_NAMES},
    ignore_lists = {{
        files = CONFIG_NAMES,
        keys = {"ignore"},
        read = function(value) return vim.split(value, "\n") end,
        syntax = "gitignore",
        unless_flags = {"-c", "-d", "--config-data"}
    }},
    real_path = function(_self, ____bindingPattern0)
        local dirname
        dirname = ____bindingPattern0.dirname
        return findMarker(dirname, NEEDS_PATH) ~= nil
    end,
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
