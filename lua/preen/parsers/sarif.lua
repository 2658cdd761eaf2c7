-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local END_OF_LINE = 2 ^ 31
local DECLARED_UNITS = {utf16CodeUnits = {unit = "utf16"}, unicodeCodePoints = {unit = "codepoint"}}
local function fileOf(artifact, run)
    local ____temp_8
    if (artifact and artifact.uri) == nil then
        local ____opt_4 = run.artifacts
        local ____opt_2 = ____opt_4 and ____opt_4[(artifact and artifact.index or -1) + 1]
        ____temp_8 = ____opt_2 and ____opt_2.location
    else
        ____temp_8 = artifact
    end
    local location = ____temp_8
    if (location and location.uri) == nil then
        return nil
    end
    if vim.startswith(location.uri, "file:") then
        return location.uri
    end
    local ____opt_13 = run.originalUriBaseIds
    local ____opt_11 = ____opt_13 and ____opt_13[location.uriBaseId or ""]
    local base = ____opt_11 and ____opt_11.uri
    return base ~= nil and vim.startswith(base, "file:") and base .. location.uri or vim.uri_decode(location.uri)
end
local function placeOf(region, positions)
    if region.startLine ~= nil then
        local ____region_15 = region
        local startLine = ____region_15.startLine
        local startColumn = ____region_15.startColumn
        local endLine = ____region_15.endLine
        local endColumn = ____region_15.endColumn
        return {
            line = startLine,
            column = startColumn,
            end_line = endLine,
            end_column = endColumn,
            positions = positions
        }
    end
    local offset = region.charOffset or region.byteOffset
    if offset == nil then
        return {}
    end
    local inBytes = region.charOffset == nil
    local ____inBytes_16
    if inBytes then
        ____inBytes_16 = region.byteLength
    else
        ____inBytes_16 = region.charLength
    end
    local length = ____inBytes_16 or 0
    return {offset = offset, end_offset = offset + length, positions = inBytes and ({unit = "byte"}) or positions}
end
local function fixOf(fix, file, run, positions)
    local change, other = unpack(fix.artifactChanges, 1, 2)
    if change == nil or other ~= nil then
        return {}
    end
    if (fileOf(change.artifactLocation, run) or file) ~= file then
        return {}
    end
    local edits = __TS__ArrayMap(
        change.replacements,
        function(____, ____bindingPattern0)
            local insertedContent
            local deletedRegion
            deletedRegion = ____bindingPattern0.deletedRegion
            insertedContent = ____bindingPattern0.insertedContent
            local place = placeOf(deletedRegion, positions)
            local ends = place.line == nil and ({}) or ({column = place.column or 1, end_column = place.end_column or END_OF_LINE})
            return __TS__ObjectAssign({}, place, ends, {replacement = insertedContent and insertedContent.text or ""})
        end
    )
    local ____opt_19 = fix.description
    return {{title = ____opt_19 and ____opt_19.text, safe = false, edits = edits}}
end
local function findingsOf(run, options)
    local ____opt_23 = run.tool
    local ____opt_21 = ____opt_23 and ____opt_23.driver
    local rules = ____opt_21 and ____opt_21.rules or ({})
    local rulesById = {}
    for ____, rule in ipairs(rules) do
        rulesById[rule.id] = rule
    end
    local ____temp_25
    if options.ignore_column_kind == true then
        ____temp_25 = nil
    else
        ____temp_25 = DECLARED_UNITS[run.columnKind or ""]
    end
    local positions = ____temp_25
    return collect(
        run.results,
        function(result)
            local ____temp_28 = result.kind == "pass" or result.kind == "notApplicable"
            if not ____temp_28 then
                local ____opt_26 = result.suppressions
                ____temp_28 = (____opt_26 and ____opt_26[1]) ~= nil
            end
            if ____temp_28 then
                return nil
            end
            local rule = rulesById[result.ruleId or ""] or rules[(result.ruleIndex or -1) + 1]
            local ____opt_31 = result.locations
            local ____opt_29 = ____opt_31 and ____opt_31[1]
            local location = ____opt_29 and ____opt_29.physicalLocation
            local file = fileOf(location and location.artifactLocation, run)
            local ____placeOf_result_53 = placeOf(location and location.region or ({}), positions)
            local ____file_54 = file
            local ____temp_41 = result.message.text or result.message.markdown
            if ____temp_41 == nil then
                local ____opt_37 = rule and rule.shortDescription
                ____temp_41 = ____opt_37 and ____opt_37.text
            end
            local ____temp_55 = ____temp_41 or result.ruleId or ""
            local ____result_level_46 = result.level
            if ____result_level_46 == nil then
                local ____opt_42 = rule and rule.defaultConfiguration
                ____result_level_46 = ____opt_42 and ____opt_42.level
            end
            local ____temp_56 = ____result_level_46 or options.default_level or "warning"
            local ____temp_57 = result.ruleId or rule and rule.id
            local ____temp_58 = rule and rule.helpUri
            local ____opt_51 = result.fixes
            return __TS__ObjectAssign(
                {},
                ____placeOf_result_53,
                {
                    file = ____file_54,
                    message = ____temp_55,
                    severity = ____temp_56,
                    code = ____temp_57,
                    url = ____temp_58,
                    fixes = ____opt_51 and __TS__ArrayFlatMap(
                        result.fixes,
                        function(____, fix) return fixOf(fix, file, run, positions) end
                    )
                }
            )
        end
    )
end
function ____exports.fromSarif(options)
    if options == nil then
        options = {}
    end
    return fromJson(function(report) return __TS__ArrayFlatMap(
        report.runs,
        function(____, run) return findingsOf(run, options) end
    ) end)
end
return ____exports
