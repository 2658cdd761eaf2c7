-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____phpinsights = require("preen.catalog.formatters.phpinsights")
local formatter = ____phpinsights.default
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local function findingOf(____bindingPattern0)
    local message
    local line
    local file
    local insightClass
    local title
    title = ____bindingPattern0.title
    insightClass = ____bindingPattern0.insightClass
    file = ____bindingPattern0.file
    line = ____bindingPattern0.line
    message = ____bindingPattern0.message
    if file == nil then
        return nil
    end
    local isGiven = matches(file, "^[^/\\]+%.php$")
    local ____isGiven_0
    if isGiven then
        ____isGiven_0 = nil
    else
        ____isGiven_0 = file
    end
    return {file = ____isGiven_0, line = line, code = insightClass, message = message or title}
end
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks PHP's quality, complexity, architecture and style.", url = "https://github.com/nunomaduro/phpinsights", filetypes = {"php"}}},
    sameProgramAs(formatter),
    {
        args = {"analyse", "--format", "json", "$FILENAME"},
        stdin = false,
        positions = {},
        parser = fromJson(function(report) return __TS__ArrayFlatMap(
            __TS__ArrayFilter(
                __TS__ObjectKeys(report),
                function(____, category) return category ~= "summary" end
            ),
            function(____, category) return collect(report[category], findingOf) end
        ) end)
    }
)
return ____exports
