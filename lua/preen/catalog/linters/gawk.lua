-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
local ____own_2Dfolder = require("preen.catalog.shared.own-folder")
local withinRepository = ____own_2Dfolder.withinRepository
local function refine(finding)
    local padding, ____error = string.match(finding.message, "^(%s*)%^ (.+)$")
    if padding ~= nil and ____error ~= nil then
        return __TS__ObjectAssign({}, finding, {column = #padding, severity = 1, message = ____error})
    end
    local severity, message = string.match(finding.message, "^(%l+): (.+)$")
    local isReport = severity == "warning" or severity == "error" or severity == "fatal"
    return isReport and message ~= nil and __TS__ObjectAssign({}, finding, {severity = severity, message = message}) or nil
end
____exports.default = {
    meta = {description = "Checks an awk program with GNU awk, without running it.", url = "https://www.gnu.org/software/gawk/", filetypes = {"awk"}},
    command = "gawk",
    args = {"-f-", "-L", "-o/dev/null"},
    env = {LANGUAGE = "C"},
    stream = "stderr",
    cwd = withinRepository,
    executes_code = true,
    positions = {base = 0, bom = "counted"},
    parser = fromPatterns({{pattern = "^%S-awk: (.-):(%d+): (.+)$", groups = {"file", "line", "message"}, refine = refine}, {pattern = "^%S-awk: (warning): (.+)$", groups = {"severity", "message"}}})
}
return ____exports
