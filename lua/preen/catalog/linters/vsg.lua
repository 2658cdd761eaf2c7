-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local ____vsg = require("preen.catalog.formatters.vsg")
local formatter = ____vsg.default
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
local ____found_2Dconfig = require("preen.catalog.shared.found-config")
local projectConfig = ____found_2Dconfig.projectConfig
local ____code_2Dsigns = require("preen.catalog.shared.code-signs")
local naming = ____code_2Dsigns.naming
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks VHDL against a style guide.", url = "https://github.com/jeremiah-c-leary/vhdl-style-guide", install = "pipx install vsg", filetypes = {"vhdl"}}},
    sameProgramAs(formatter),
    {
        args = function(_self, ____bindingPattern0)
            local dirname
            dirname = ____bindingPattern0.dirname
            local config = findMarker(dirname, formatter.default_config.names)
            return {
                "-of",
                "syntastic",
                "--stdin",
                unpack(config == nil and ({}) or ({"-c", config.path}))
            }
        end,
        real_path = function(_self, ctx) return projectConfig(
            ctx,
            naming(formatter.default_config.names, "file_rules")
        ) ~= nil and ({instead_of = "--stdin", args = {"-f", "$RELATIVE_FILEPATH"}}) end,
        positions = {},
        parser = fromPattern("^(%u+): .-%((%d+)%)([%w_]+) %-%- (.+)$", {"severity", "line", "code", "message"})
    }
)
return ____exports
