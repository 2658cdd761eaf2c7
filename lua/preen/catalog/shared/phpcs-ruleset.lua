-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____markers = require("preen.project.markers")
local markerIn = ____markers.markerIn
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____files = require("preen.util.files")
local readFile = ____files.readFile
____exports.RULESET_NAMES = {".phpcs.xml", "phpcs.xml", ".phpcs.xml.dist", "phpcs.xml.dist"}
local WITHOUT_TAB_WIDTH = {"Generic", "PEAR", "PSR1"}
local function withoutComments(ruleset)
    return (string.gsub(ruleset, "<!%-%-.-%-%->", ""))
end
function ____exports.excludePatterns(ruleset)
    local closed = string.gsub(
        withoutComments(ruleset),
        "<rule%s[^>]*/>",
        ""
    )
    local outsideRules = string.gsub(closed, "<rule%s.-</rule>", "")
    local patterns = {}
    for attributes, text in string.gmatch(outsideRules, "<exclude%-pattern([^>]*)>%s*(.-)%s*</") do
        local regex = string.gsub(text, "%*", ".*")
        if regex ~= "" then
            patterns[#patterns + 1] = "(?i)" .. (__TS__StringIncludes(attributes, "relative") and (string.gsub(regex, "^%^", "^/")) or regex)
        end
    end
    return patterns
end
function ____exports.rulesetTabWidth(folder)
    local path = markerIn(folder, ____exports.RULESET_NAMES)
    if path == nil then
        return nil
    end
    local ruleset = withoutComments(readFile(path) or "")
    local stated = tonumber((string.match((string.match(ruleset, "<arg[^>]*tab%-width[^>]*>")) or "", "%d+")))
    if stated ~= nil then
        return math.max(1, stated)
    end
    for name in string.gmatch(ruleset, "<rule%s+ref%s*=%s*[\"']([^\"']+)") do
        local isStandard = not __TS__StringIncludes(name, ".") or matches(name, "/") or __TS__StringEndsWith(name, ".xml")
        if isStandard and not __TS__ArrayIncludes(WITHOUT_TAB_WIDTH, name) then
            return 4
        end
    end
    return 1
end
return ____exports
