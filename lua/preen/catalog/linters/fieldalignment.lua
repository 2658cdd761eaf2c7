-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectValues = ____lualib.__TS__ObjectValues
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____go_2Dpackage = require("preen.catalog.shared.go-package")
local goPackageOrFile = ____go_2Dpackage.goPackageOrFile
local function toFinding(____bindingPattern0)
    local suggestions
    local message
    local posn
    posn = ____bindingPattern0.posn
    message = ____bindingPattern0.message
    suggestions = ____bindingPattern0.suggested_fixes
    local file, line, column = string.match(posn, "^(.*):(%d+):(%d+)$")
    local ____opt_0 = suggestions
    local fixes = ____opt_0 and __TS__ArrayMap(
        suggestions,
        function(____, fix) return {
            title = fix.message,
            safe = false,
            edits = __TS__ArrayMap(
                fix.edits,
                function(____, edit) return {offset = edit.start, end_offset = edit["end"], replacement = edit.new} end
            )
        } end
    )
    return {
        file = file,
        line = tonumber(line),
        column = tonumber(column),
        message = message,
        fixes = fixes
    }
end
local function read(packages)
    local seen = {}
    local function once(diagnostic)
        if seen[diagnostic.posn] ~= nil then
            return nil
        end
        seen[diagnostic.posn] = true
        return toFinding(diagnostic)
    end
    return __TS__ArrayFlatMap(
        __TS__ObjectValues(packages),
        function(____, results) return collect(results.fieldalignment, once) end
    )
end
____exports.default = {
    meta = {description = "Finds Go structs that would be smaller with their fields reordered.", url = "https://pkg.go.dev/golang.org/x/tools/go/analysis/passes/fieldalignment", filetypes = {"go"}},
    command = "fieldalignment",
    args = function(_, ctx) return {
        "-json",
        goPackageOrFile(ctx)
    } end,
    stdin = false,
    root_markers = {"go.mod"},
    executes_code = true,
    positions = {},
    parser = fromJson(read)
}
return ____exports
