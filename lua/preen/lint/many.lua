-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____task = require("preen.process.task")
local pace = ____task.pace
local ____markers = require("preen.project.markers")
local markerPathsIn = ____markers.markerPathsIn
local repositoryRoot = ____markers.repositoryRoot
local ____named_2Dpaths = require("preen.tool.named-paths")
local fileNamed = ____named_2Dpaths.fileNamed
local ____paths_2Dcall = require("preen.tool.paths-call")
local rootOf = ____paths_2Dcall.rootOf
local ____working_2Ddirectory = require("preen.tool.working-directory")
local rootMarkers = ____working_2Ddirectory.rootMarkers
local ____paths = require("preen.util.paths")
local isInside = ____paths.isInside
local pathKey = ____paths.pathKey
local realPath = ____paths.realPath
local ____judge = require("preen.lint.judge")
local judge = ____judge.judge
local ____severity = require("preen.lint.severity")
local severityOf = ____severity.severityOf
function ____exports.fileKey(file)
    return pathKey(realPath(file))
end
function ____exports.projectWords(linter)
    local ____opt_0 = linter.definition.paths
    local project = ____opt_0 and ____opt_0.project or ({})
    return type(project) == "function" and project(rootOf(linter)) or project
end
function ____exports.configKeys(linter)
    return __TS__ArrayMap(
        markerPathsIn(
            rootOf(linter),
            rootMarkers(linter.definition)
        ),
        function(____, path) return ____exports.fileKey(path) end
    )
end
local function errorOutside(linter, ____bindingPattern0)
    local byFile
    byFile = ____bindingPattern0.byFile
    local project = realPath(repositoryRoot(rootOf(linter)) or rootOf(linter))
    local first
    for ____, ____temp_2 in pairs(byFile) do
        local entries
        local file
        file = ____temp_2.file
        entries = ____temp_2.entries
        if isInside(
            realPath(file),
            project
        ) then
            return {}
        end
        if first == nil then
            first = __TS__ArrayFind(
                entries,
                function(____, entry) return severityOf(entry, linter.definition) == vim.diagnostic.severity.ERROR end
            )
        end
    end
    return first == nil and ({}) or ({first})
end
function ____exports.sortReport(linter, invocation, result)
    local report = {byFile = {}, unplaced = {}}
    local byName = {}
    local function placeFor(name)
        local file = fileNamed(linter, name)
        if file == nil then
            return false
        end
        local key = ____exports.fileKey(file)
        local place = report.byFile[key] or ({file = file, entries = {}})
        report.byFile[key] = place
        return place
    end
    for ____, finding in ipairs(judge(
        linter,
        invocation,
        result,
        function(all) return all end
    )) do
        pace()
        local name = finding.file or ""
        local ____byName_name_3 = byName[name]
        if ____byName_name_3 == nil then
            ____byName_name_3 = name ~= "" and placeFor(name)
        end
        local place = ____byName_name_3
        byName[name] = place
        if place == false then
            local ____report_unplaced_4 = report.unplaced
            ____report_unplaced_4[#____report_unplaced_4 + 1] = finding
        else
            local ____place_entries_5 = place.entries
            ____place_entries_5[#____place_entries_5 + 1] = finding
        end
    end
    vim.list_extend(
        report.unplaced,
        errorOutside(linter, report)
    )
    return report
end
return ____exports
