-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____own_2Dfolder = require("preen.catalog.shared.own-folder")
local withinRepository = ____own_2Dfolder.withinRepository
____exports.default = {
    meta = {description = "Finds common packaging mistakes in RPM spec files.", url = "https://github.com/rpm-software-management/rpmlint", filetypes = {"spec"}},
    command = "rpmlint",
    args = {"$RELATIVE_FILEPATH"},
    stdin = false,
    cwd = withinRepository,
    stream = "both",
    exit_codes = {0, 64, 65, 66},
    executes_code = true,
    positions = {},
    parser = fromPattern(
        "^(.-):?(%d*): ([EWI]): (.+)$",
        {"file", "line", "severity", "message"},
        function(finding) return __TS__ObjectAssign(
            {},
            finding,
            {
                line = finding.line or tonumber((string.match(finding.message, "^specfile%-%l+ .-line (%d+):"))),
                code = (string.match(finding.message, "^%S+"))
            }
        ) end
    )
}
return ____exports
