-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____puppet_2Dlint = require("preen.catalog.formatters.puppet-lint")
local formatter = ____puppet_2Dlint.default
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local splitText = ____lines.splitText
local ____files = require("preen.util.files")
local readFile = ____files.readFile
local ____paths = require("preen.util.paths")
local userPath = ____paths.userPath
local ____found_2Dconfig = require("preen.catalog.shared.found-config")
local projectConfig = ____found_2Dconfig.projectConfig
local CONFIG = ".puppet-lint.rc"
local UNWANTED = {
    "^%-f$",
    "^%-%-fix$",
    "^%-%-json$",
    "^%-%-sarif$",
    "^%-%-codeclimate"
}
local function wantedOptions(ctx)
    local ____userPath_result_2 = userPath("~/" .. CONFIG)
    local ____opt_0 = projectConfig(ctx, {CONFIG})
    local files = {"/etc/puppet-lint.rc", ____userPath_result_2, ____opt_0 and ____opt_0.path or ""}
    local options = __TS__ArrayFilter(
        __TS__ArrayFlatMap(
            files,
            function(____, path) return splitText(readFile(path) or "") end
        ),
        function(____, line) return vim.startswith(line, "-") end
    )
    local wanted = __TS__ArrayFilter(
        options,
        function(____, option) return not __TS__ArraySome(
            UNWANTED,
            function(____, pattern) return matches(
                vim.trim(option),
                pattern
            ) end
        ) end
    )
    return #wanted == #options and ({}) or ({
        "--no-config",
        unpack(wanted)
    })
end
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks Puppet manifests against Puppet's style guide.", url = "https://github.com/puppetlabs/puppet-lint", filetypes = {"puppet"}}},
    sameProgramAs(formatter),
    {
        args = {"--no-autoloader_layout-check", "--log-format", "%{path}:%{line}:%{column}:%{kind}:%{check}:%{message}", "$FILENAME"},
        added_args = function(_self, ctx) return wantedOptions(ctx) end,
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
