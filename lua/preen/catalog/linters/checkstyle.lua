-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____sarif = require("preen.parsers.sarif")
local fromSarif = ____sarif.fromSarif
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ____probe = require("preen.tool.probe")
local probe = ____probe.probe
local ____checkstyle = require("preen.catalog.shared.checkstyle")
local checkstyleParser = ____checkstyle.checkstyleParser
local BUNDLED_CONFIG = "/google_checks.xml"
local readSarif = fromSarif({marks_tokens = true})
local function args(____self, ctx)
    local format = contains(
        string.lower(probe(ctx, {"--help"})),
        "sarif"
    ) and "sarif" or "xml"
    local ____tostring_3 = tostring
    local ____opt_0 = ____self.options
    local ____temp_2 = ____opt_0 and ____opt_0.config_file
    if ____temp_2 == nil then
        ____temp_2 = BUNDLED_CONFIG
    end
    return {
        "-f",
        format,
        "-c",
        ____tostring_3(____temp_2),
        "$FILENAME"
    }
end
local function withShortCode(finding)
    return __TS__ObjectAssign({}, finding, {code = (string.match(
        tostring(finding.code),
        "%.(%w+)Check$"
    )) or finding.code})
end
local function parser(output)
    if contains(output, "<checkstyle") then
        local ____opt_4 = checkstyleParser(output)
        return ____opt_4 and __TS__ArrayMap(
            checkstyleParser(output),
            function(____, finding) return withShortCode(finding) end
        )
    end
    return readSarif(output)
end
____exports.default = {
    meta = {description = "Checks Java against a coding standard.", url = "https://checkstyle.org/", filetypes = {"java"}},
    command = "checkstyle",
    args = args,
    options = {config_file = BUNDLED_CONFIG},
    stdin = false,
    executes_code = false,
    exit_codes = "any",
    positions = {unit = "utf16", tab_width = 8},
    parser = parser
}
return ____exports
