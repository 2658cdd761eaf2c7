-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local MAX_SUGGESTIONS = 5
local function toFinding(____bindingPattern0)
    local rule
    local replacements
    local length
    local offset
    local message
    message = ____bindingPattern0.message
    offset = ____bindingPattern0.offset
    length = ____bindingPattern0.length
    replacements = ____bindingPattern0.replacements
    if replacements == nil then
        replacements = {}
    end
    rule = ____bindingPattern0.rule
    local place = {offset = offset, end_offset = offset + length}
    local fixes = __TS__ArrayMap(
        __TS__ArraySlice(replacements, 0, MAX_SUGGESTIONS),
        function(____, ____bindingPattern0)
            local value
            value = ____bindingPattern0.value
            return {
                title = ("Change to \"" .. value) .. "\"",
                safe = false,
                edits = {__TS__ObjectAssign({}, place, {replacement = value})}
            }
        end
    )
    local ____rule_id_4 = rule.id
    local ____opt_2 = rule.urls
    local ____opt_0 = ____opt_2 and ____opt_2[1]
    return __TS__ObjectAssign({}, place, {code = ____rule_id_4, url = ____opt_0 and ____opt_0.value, message = message, fixes = fixes})
end
____exports.default = {
    meta = {description = "Checks grammar, style and spelling in many languages.", url = "https://languagetool.org/", filetypes = {"text", "markdown"}},
    command = "languagetool",
    args = {"--autoDetect", "--json", "$FILENAME"},
    stdin = false,
    executes_code = false,
    positions = {unit = "utf16", bom = "counted"},
    severity = 3,
    parser = fromJson(function(report) return collect(report.matches, toFinding) end)
}
return ____exports
