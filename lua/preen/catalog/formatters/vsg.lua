-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local CONFIG_NAMES = {
    "vsg_config.yaml",
    "vsg_config.yml",
    "vsg_config.json",
    "vsg.yaml",
    "vsg.yml",
    "vsg.json",
    ".vsg_config.yaml",
    ".vsg_config.yml",
    ".vsg_config.json",
    ".vsg.yaml",
    ".vsg.yml",
    ".vsg.json"
}
____exports.default = {
    meta = {description = "Rewrites VHDL to follow a style guide.", url = "https://github.com/jeremiah-c-leary/vhdl-style-guide", install = "pipx install vsg", filetypes = {"vhdl"}},
    command = "vsg",
    args = function(_self, ctx)
        local config = findMarker(ctx.dirname, CONFIG_NAMES)
        local ____array_0 = __TS__SparseArrayNew(
            "-of",
            "syntastic",
            "--fix",
            unpack(config == nil and ({}) or ({"-c", config.path}))
        )
        __TS__SparseArrayPush(____array_0, "-f", "$RELATIVE_FILEPATH")
        return {__TS__SparseArraySpread(____array_0)}
    end,
    stdin = false,
    exit_codes = {0, 1},
    error_lines = {"^Error[: ]", "^ERROR: Invalid ", "^[%w.]+Error: "},
    local_dirs = VIRTUALENV_BIN,
    default_config = {flag = "-c", names = CONFIG_NAMES},
    executes_code = __TS__ArrayMap(
        CONFIG_NAMES,
        function(____, file) return {file = file, pattern = "local_rules"} end
    ),
    changes = "content"
}
return ____exports
