-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____task = require("preen.process.task")
local pace = ____task.pace
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____lists = require("preen.util.lists")
local unique = ____lists.unique
local ____json = require("preen.parsers.json")
local fromJson = ____json.fromJson
local ____sarif_2Drules = require("preen.parsers.sarif-rules")
local levelOf = ____sarif_2Drules.levelOf
local ruleOf = ____sarif_2Drules.ruleOf
local textOf = ____sarif_2Drules.textOf
local END_OF_LINE = 2 ^ 31
local MOST_BASES = 16
local UNITS = {utf16CodeUnits = "utf16", unicodeCodePoints = "codepoint"}
local function positionsOf(run, options)
    local ____temp_0
    if options.ignore_column_kind == true then
        ____temp_0 = nil
    else
        ____temp_0 = UNITS[run.columnKind or ""]
    end
    local ____opt_1 = run.newlineSequences
    return {
        unit = ____temp_0,
        line_breaks = ____opt_1 and __TS__ArrayFilter(
            run.newlineSequences,
            function(____, sequence) return not vim.endswith(sequence, "\n") end
        )
    }
end
local function fileOf(artifact, run)
    local ____temp_11
    if (artifact and artifact.uri) == nil then
        local ____opt_7 = run.artifacts
        local ____opt_5 = ____opt_7 and ____opt_7[(artifact and artifact.index or -1) + 1]
        ____temp_11 = ____opt_5 and ____opt_5.location
    else
        ____temp_11 = artifact
    end
    local location = ____temp_11
    if (location and location.uri) == nil then
        return nil
    end
    local uri = location.uri
    local uriBaseId = location.uriBaseId
    do
        local depth = 0
        while depth < MOST_BASES and not matches(uri, "^%a[%w+.-]*:") and not vim.startswith(uri, "/") do
            local ____opt_14 = run.originalUriBaseIds
            local base = ____opt_14 and ____opt_14[uriBaseId or ""]
            if (base and base.uri) == nil then
                break
            end
            uri = (base.uri .. (vim.endswith(base.uri, "/") and "" or "/")) .. uri
            uriBaseId = base.uriBaseId
            depth = depth + 1
        end
    end
    return vim.startswith(uri, "file:") and uri or vim.uri_decode(uri)
end
local function placeOf(region, positions)
    local ____region_18 = region
    local startLine = ____region_18.startLine
    local startColumn = ____region_18.startColumn
    local endLine = ____region_18.endLine
    local endColumn = ____region_18.endColumn
    local charOffset = ____region_18.charOffset
    if charOffset == nil then
        charOffset = -1
    end
    local byteOffset = ____region_18.byteOffset
    if byteOffset == nil then
        byteOffset = -1
    end
    if startLine ~= nil then
        local ____startColumn_20 = startColumn
        if ____startColumn_20 == nil then
            local ____temp_19
            if endColumn == nil then
                ____temp_19 = nil
            else
                ____temp_19 = 1
            end
            ____startColumn_20 = ____temp_19
        end
        local column = ____startColumn_20
        return {
            line = startLine,
            column = column,
            end_line = endLine,
            end_column = endColumn,
            positions = positions
        }
    end
    if charOffset >= 0 then
        local ____end = charOffset + (region.charLength or 0)
        return {
            offset = charOffset,
            end_offset = ____end,
            positions = __TS__ObjectAssign({}, positions, {bom = "skipped"})
        }
    end
    if byteOffset < 0 then
        return {}
    end
    return {offset = byteOffset, end_offset = byteOffset + (region.byteLength or 0), positions = {unit = "byte", bom = "counted"}}
end
local function fixOf(fix, file, run, positions, found)
    local edits = {}
    for ____, ____value in ipairs(fix.artifactChanges or ({})) do
        local artifactLocation = ____value.artifactLocation
        local replacements = ____value.replacements
        if replacements == nil then
            replacements = {}
        end
        local changed = fileOf(artifactLocation, run)
        if changed ~= nil and changed ~= file then
            return {}
        end
        for ____, ____value in ipairs(replacements) do
            local deletedRegion = ____value.deletedRegion
            if deletedRegion == nil then
                deletedRegion = {}
            end
            local insertedContent = ____value.insertedContent
            if insertedContent == nil then
                insertedContent = {}
            end
            if insertedContent.text == nil and insertedContent.binary ~= nil then
                return {}
            end
            local place = placeOf(deletedRegion, positions)
            local ends = place.line == nil and ({}) or ({column = place.column or 1, end_column = place.end_column or END_OF_LINE})
            edits[#edits + 1] = __TS__ObjectAssign({}, place, ends, {replacement = insertedContent.text or ""})
        end
    end
    return {{
        title = textOf(fix.description, found),
        safe = false,
        edits = edits
    }}
end
local function isProblem(____bindingPattern0)
    local baselineState
    local suppressions
    local kind
    kind = ____bindingPattern0.kind
    suppressions = ____bindingPattern0.suppressions
    if suppressions == nil then
        suppressions = {}
    end
    baselineState = ____bindingPattern0.baselineState
    local suppressed = #suppressions > 0 and __TS__ArrayEvery(
        suppressions,
        function(____, ____bindingPattern0)
            local status
            status = ____bindingPattern0.status
            if status == nil then
                status = "accepted"
            end
            return status == "accepted"
        end
    )
    return kind ~= "pass" and kind ~= "notApplicable" and baselineState ~= "absent" and not suppressed
end
local function findingsOf(result, run, positions, options)
    local found = ruleOf(run, result)
    local rule = found.rule
    local level = levelOf(run, result, found)
    local ____result_ruleId_23 = result.ruleId
    if ____result_ruleId_23 == nil then
        local ____opt_21 = result.rule
        ____result_ruleId_23 = ____opt_21 and ____opt_21.id
    end
    local code = ____result_ruleId_23 or rule and rule.id
    local physical = __TS__ArrayFlatMap(
        result.locations or ({}),
        function(____, ____bindingPattern0)
            local physicalLocation
            physicalLocation = ____bindingPattern0.physicalLocation
            return physicalLocation == nil and ({}) or ({physicalLocation})
        end
    )
    local findings = __TS__ArrayMap(
        #physical == 0 and ({{}}) or physical,
        function(____, ____bindingPattern0)
            local region
            local artifactLocation
            artifactLocation = ____bindingPattern0.artifactLocation
            region = ____bindingPattern0.region
            if region == nil then
                region = {}
            end
            local file = fileOf(artifactLocation or result.analysisTarget, run)
            local place = placeOf(region, positions)
            if place.column ~= nil and options.marks_tokens ~= true then
                if place.end_column == nil then
                    place.end_column = END_OF_LINE
                end
            end
            local ____file_35 = file
            local ____textOf_result_30 = textOf(result.message, found)
            if ____textOf_result_30 == nil then
                local ____opt_26 = rule and rule.shortDescription
                ____textOf_result_30 = ____opt_26 and ____opt_26.text
            end
            local ____temp_36 = ____textOf_result_30 or code or ""
            local ____temp_37 = level == "none" and "info" or level or options.default_level or "warning"
            local ____code_38 = code
            local ____temp_39 = rule and rule.helpUri
            local ____opt_33 = result.fixes
            return __TS__ObjectAssign(
                {},
                place,
                {
                    file = ____file_35,
                    message = ____temp_36,
                    severity = ____temp_37,
                    code = ____code_38,
                    url = ____temp_39,
                    fixes = ____opt_33 and __TS__ArrayFlatMap(
                        result.fixes,
                        function(____, fix) return fixOf(
                            fix,
                            file,
                            run,
                            positions,
                            found
                        ) end
                    )
                }
            )
        end
    )
    return unique(
        findings,
        function(____bindingPattern0)
            local file
            file = ____bindingPattern0.file
            return file or ""
        end
    )
end
local function readRun(run, options)
    local ____run_40 = run
    local results = ____run_40.results
    if results == nil then
        results = {}
    end
    local invocations = ____run_40.invocations
    if invocations == nil then
        invocations = {}
    end
    if #results == 0 and __TS__ArraySome(
        invocations,
        function(____, ____bindingPattern0)
            local executionSuccessful
            executionSuccessful = ____bindingPattern0.executionSuccessful
            return executionSuccessful == false
        end
    ) then
        error("a run that failed is not a clean one", 0)
    end
    local positions = positionsOf(run, options)
    return __TS__ArrayFlatMap(
        results,
        function(____, result)
            pace()
            return isProblem(result) and findingsOf(result, run, positions, options) or ({})
        end
    )
end
function ____exports.fromSarif(options)
    if options == nil then
        options = {}
    end
    return fromJson(function(report) return __TS__ArrayFlatMap(
        report.runs,
        function(____, run) return readRun(run, options) end
    ) end)
end
return ____exports
