-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____puppet_2Dlint = require("preen.catalog.formatters.puppet-lint")
local formatter = ____puppet_2Dlint.default
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks Puppet manifests against Puppet's style guide.", url = "https://github.com/puppetlabs/puppet-lint", filetypes = {"puppet"}}},
    sameProgramAs(formatter),
    {
        args = {"--no-autoloader_layout-check", "--log-format", "%{path}:%{line}:%{column}:%{kind}:%{check}:%{message}", "$FILENAME"},
        stdin = false,
        positions = {unit = "codepoint"},
        parser = fromPattern("^(.-):(%d+):(%d+):(%a+):([%w_]+):(.+)$", {
            "file",
            "line",
            "column",
            "severity",
            "code",
            "message"
        })
    }
)
return ____exports
