-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____data = require("preen.text.data")
local itemsOf = ____data.itemsOf
local stringsOf = ____data.stringsOf
local valueAt = ____data.valueAt
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local matches = ____lines.matches
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local atAnyDepth = ____ignore_2Dlists.atAnyDepth
local function filesWithEmptyRange(text)
    if not contains(text, "rangeEnd") then
        return {}
    end
    local ____matches_result_0
    if matches(text, "^%s*{") then
        ____matches_result_0 = require("preen.text.code-tokens").parseJsonc(text)
    else
        ____matches_result_0 = require("preen.text.yaml").parseYaml(text)
    end
    local config = ____matches_result_0
    return __TS__ArrayFlatMap(
        __TS__ArrayFilter(
            itemsOf(valueAt(config, "overrides")),
            function(____, override) return tostring(valueAt(override, "options.rangeEnd")) == "0" end
        ),
        function(____, override) return __TS__ArrayFlatMap(
            stringsOf(valueAt(override, "files")),
            function(____, glob) return atAnyDepth(glob) end
        ) end
    )
end
____exports.PRETTIER_EMPTY_RANGES = {
    files = {".prettierrc", ".prettierrc.json", ".prettierrc.yaml", ".prettierrc.yml"},
    read = filesWithEmptyRange,
    syntax = "glob",
    scope = "nearest",
    for_auto = true
}
return ____exports
