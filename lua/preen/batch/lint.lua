-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____snapshot = require("preen.buffer.snapshot")
local sameLines = ____snapshot.sameLines
local ____diagnostics = require("preen.lint.diagnostics")
local toResults = ____diagnostics.toResults
local ____inspect = require("preen.lint.inspect")
local storedText = ____inspect.storedText
local ____many = require("preen.lint.many")
local configKeys = ____many.configKeys
local fileKey = ____many.fileKey
local projectWords = ____many.projectWords
local sortReport = ____many.sortReport
local ____plan = require("preen.lint.plan")
local planLint = ____plan.planLint
local ____publish = require("preen.lint.publish")
local carried = ____publish.carried
local ____run = require("preen.lint.run")
local lintLines = ____run.lintLines
local ____task = require("preen.process.task")
local forEachParallel = ____task.forEachParallel
local pace = ____task.pace
local ____lua = require("preen.util.lua")
local isOwnFunction = ____lua.isOwnFunction
local ____files = require("preen.util.files")
local readFile = ____files.readFile
local ____findings = require("preen.batch.findings")
local toFileFinding = ____findings.toFileFinding
local ____groups = require("preen.batch.groups")
local callOn = ____groups.callOn
local groupsOf = ____groups.groupsOf
local portionsOf = ____groups.portionsOf
local ____run = require("preen.batch.run")
local documentAt = ____run.documentAt
local finish = ____run.finish
local forEachItem = ____run.forEachItem
local jobsOf = ____run.jobsOf
local release = ____run.release
local survey = ____run.survey
local ____troubles = require("preen.batch.troubles")
local noteBlocked = ____troubles.noteBlocked
local noteFailedAsWhole = ____troubles.noteFailedAsWhole
local noteFailure = ____troubles.noteFailure
local noteSuccess = ____troubles.noteSuccess
local noteTrouble = ____troubles.noteTrouble
local spares = ____troubles.spares
local function addFindings(findings, file, ____bindingPattern0, lines)
    local results
    local text
    local linter
    linter = ____bindingPattern0.linter
    text = ____bindingPattern0.text
    results = ____bindingPattern0.results
    for ____, diagnostic in ipairs(carried(results, text.lines, lines)) do
        findings[#findings + 1] = toFileFinding(file, linter.name, diagnostic, lines)
    end
end
local function reportOn(linter, document, entries)
    local text = storedText(
        linter,
        document,
        readFile(document.name) or ""
    )
    return {
        linter = linter,
        text = text,
        results = toResults({entries = entries, text = text}, linter.name, linter.definition)
    }
end
function ____exports.addProjectFindings(linter, ____bindingPattern0, findings)
    local entries
    local file
    file = ____bindingPattern0.file
    entries = ____bindingPattern0.entries
    local document = documentAt({file = file})
    if document ~= nil then
        addFindings(
            findings,
            file,
            reportOn(linter, document, entries),
            document.lines()
        )
    end
    release(document)
end
local function noteTheWhole(batch, linter, report, findings)
    for ____, ____value in ipairs(report.unplaced) do
        local message = ____value.message
        noteTrouble(batch.troubles, {message = (linter.name .. " failed: ") .. message})
    end
    for ____, key in ipairs(configKeys(linter)) do
        local found = report.byFile[key]
        report.byFile[key] = nil
        if found ~= nil then
            ____exports.addProjectFindings(linter, found, findings)
        end
    end
end
local function lintPortion(batch, ____bindingPattern0, portion, findings)
    local isProject
    local words
    local tool
    tool = ____bindingPattern0.tool
    words = ____bindingPattern0.words
    isProject = ____bindingPattern0.isProject
    local ____callOn_4 = callOn
    local ____tool_3 = tool
    local ____array_2 = __TS__SparseArrayNew(unpack(words))
    local ____opt_0 = tool.definition.paths
    __TS__SparseArrayPush(
        ____array_2,
        unpack(____opt_0 and ____opt_0.args or ({}))
    )
    local ____callOn_4_result_5 = ____callOn_4(
        ____tool_3,
        {__TS__SparseArraySpread(____array_2)},
        portion
    )
    local invocation = ____callOn_4_result_5.invocation
    local result = ____callOn_4_result_5.result
    local report = sortReport(tool, invocation, result)
    if not isProject then
        report.unplaced = __TS__ArrayFilter(
            report.unplaced,
            function(____, ____bindingPattern0)
                local line
                local file
                file = ____bindingPattern0.file
                line = ____bindingPattern0.line
                return file == nil or line ~= 0
            end
        )
    end
    if not isProject and #report.unplaced > 0 then
        error("it did not say which file a finding is about", 0)
    end
    for ____, member in ipairs(portion.members) do
        pace()
        local key = next(report.byFile) == nil and "" or fileKey(member.file)
        local ____member_found_8 = member.found
        local ____tool_name_9 = tool.name
        local ____opt_6 = report.byFile[key]
        ____member_found_8[____tool_name_9] = ____opt_6 and ____opt_6.entries or ({})
        report.byFile[key] = nil
    end
    noteTheWhole(batch, tool, report, findings)
    noteSuccess(batch.troubles, tool)
end
local function readsMany(____bindingPattern0)
    local definition
    definition = ____bindingPattern0.definition
    return definition.scope == "project" or isOwnFunction(definition.parser)
end
local function lintGroups(batch, subjects, findings)
    local groups = groupsOf(
        subjects,
        function(____bindingPattern0)
            local tools
            tools = ____bindingPattern0.tools
            return __TS__ArrayFilter(
                tools,
                function(____, tool) return readsMany(tool) end
            )
        end
    )
    forEachParallel(
        groups,
        jobsOf(batch),
        function(group)
            local ____group_10 = group
            local tool = ____group_10.tool
            local members = ____group_10.members
            local folder = ____group_10.folder
            local isProject = ____group_10.isProject
            local ____opt_11 = batch.onProgress
            if ____opt_11 ~= nil then
                ____opt_11()
            end
            for ____, portion in ipairs(isProject and ({{
                members = members,
                paths = projectWords(tool)
            }}) or portionsOf(tool, members, folder)) do
                do
                    local ok, failure = pcall(
                        lintPortion,
                        batch,
                        group,
                        portion,
                        findings
                    )
                    if ok then
                        goto __continue25
                    end
                    if isProject then
                        noteTrouble(batch.troubles, {message = (tool.name .. " failed: ") .. failure})
                        for ____, member in ipairs(members) do
                            member.found[tool.name] = {}
                        end
                    else
                        noteFailedAsWhole(batch.troubles, tool)
                    end
                end
                ::__continue25::
            end
        end
    )
end
local function lintersOf(____bindingPattern0)
    local found
    local tools
    tools = ____bindingPattern0.tools
    found = ____bindingPattern0.found
    return __TS__ArrayFilter(
        tools,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return found[name] == nil or not vim.tbl_isempty(found[name])
        end
    )
end
local function lintAlone(batch, subject, findings)
    local ____subject_13 = subject
    local file = ____subject_13.file
    local ctx = ____subject_13.ctx
    local document = ____subject_13.document
    local found = ____subject_13.found
    local lines = document.lines()
    for ____, linter in ipairs(lintersOf(subject)) do
        do
            local entries = found[linter.name]
            if entries == nil and spares(batch.troubles, linter) then
                goto __continue35
            end
            local ok, report = pcall(function()
                local ____temp_14
                if entries == nil then
                    ____temp_14 = lintLines(linter, ctx, lines)
                else
                    ____temp_14 = reportOn(linter, document, entries)
                end
                return ____temp_14
            end)
            if not ok then
                noteFailure(batch.troubles, linter, file, report)
            elseif report == nil then
                noteFailure(batch.troubles, linter, file, "it reads only the files on disk, and this text is not there")
            else
                noteSuccess(batch.troubles, linter)
                addFindings(findings, file, report, lines)
            end
        end
        ::__continue35::
    end
end
local function fixAlone(batch, subject, onFixed)
    local ____subject_15 = subject
    local file = ____subject_15.file
    local ctx = ____subject_15.ctx
    local document = ____subject_15.document
    local ____require_result_fixLines_result_16 = require("preen.fix.fix-lines").fixLines(
        lintersOf(subject),
        ctx,
        document.lines()
    )
    local lines = ____require_result_fixLines_result_16.lines
    local problems = ____require_result_fixLines_result_16.problems
    for ____, message in ipairs(problems) do
        noteTrouble(batch.troubles, {file = file, message = message})
    end
    if sameLines(
        lines,
        document.lines()
    ) then
        return
    end
    if document.origin == "text" then
        subject.bytes = document.encode(lines)
    else
        document.store(lines)
    end
    onFixed(subject.bytes)
end
local function subjectsOf(batch)
    local subjects = survey(
        batch,
        function(ctx)
            local planned = planLint(ctx, batch.tools, {}, "asked")
            local blocked = __TS__ArrayFilter(
                planned,
                function(____, linter) return linter.state ~= "ready" end
            )
            noteBlocked(batch.troubles, blocked)
            if not batch.skippedAny then
                batch.skippedAny = __TS__ArraySome(
                    blocked,
                    function(____, ____bindingPattern0)
                        local excluded
                        excluded = ____bindingPattern0.excluded
                        return excluded == true
                    end
                )
            end
            return __TS__ArrayFilter(
                planned,
                function(____, linter) return linter.state == "ready" end
            )
        end
    )
    for ____, subject in ipairs(subjects) do
        subject.found = {}
    end
    return subjects
end
local function lintSubjects(batch, findings, work)
    local subjects = subjectsOf(batch)
    lintGroups(batch, subjects, findings)
    local due = __TS__ArrayFilter(
        subjects,
        function(____, subject) return #lintersOf(subject) > 0 end
    )
    finish(batch, #subjects - #due)
    forEachItem(batch, due, work)
    return subjects
end
function ____exports.lintFiles(batch, findings, onFixed)
    if onFixed ~= nil then
        local fixed = lintSubjects(
            batch,
            {},
            function(subject)
                fixAlone(batch, subject, onFixed)
            end
        )
        batch.list = function() return __TS__ArrayMap(
            fixed,
            function(____, ____bindingPattern0)
                local bytes
                local folder
                local file
                file = ____bindingPattern0.file
                folder = ____bindingPattern0.folder
                bytes = ____bindingPattern0.bytes
                return {file = file, folder = folder, bytes = bytes}
            end
        ) end
    end
    lintSubjects(
        batch,
        findings,
        function(subject)
            lintAlone(batch, subject, findings)
        end
    )
end
return ____exports
