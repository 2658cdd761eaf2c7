-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____plan = require("preen.format.plan")
local planFormat = ____plan.planFormat
local ____task = require("preen.process.task")
local forEachParallel = ____task.forEachParallel
local pace = ____task.pace
local ____encoding = require("preen.text.encoding")
local textAsRead = ____encoding.textAsRead
local textAsSaved = ____encoding.textAsSaved
local ____files = require("preen.util.files")
local readFile = ____files.readFile
local ____check_2Dmany = require("preen.batch.check-many")
local checkGroup = ____check_2Dmany.checkGroup
local ____format_2Dclosed = require("preen.batch.format-closed")
local formattedLines = ____format_2Dclosed.formattedLines
local ____format_2Dopen = require("preen.batch.format-open")
local formatOpenFile = ____format_2Dopen.formatOpenFile
local ____groups = require("preen.batch.groups")
local groupsOf = ____groups.groupsOf
local hasUnsavedEdits = ____groups.hasUnsavedEdits
local ____run = require("preen.batch.run")
local finish = ____run.finish
local forEachItem = ____run.forEachItem
local jobsOf = ____run.jobsOf
local survey = ____run.survey
local ____troubles = require("preen.batch.troubles")
local noteBlocked = ____troubles.noteBlocked
local noteFailedAsWhole = ____troubles.noteFailedAsWhole
local noteSuccess = ____troubles.noteSuccess
local spares = ____troubles.spares
local ____write_2Dmany = require("preen.batch.write-many")
local bytesToRewrite = ____write_2Dmany.bytesToRewrite
local rewriteFiles = ____write_2Dmany.rewriteFiles
local function namesOf(steps)
    return __TS__ArrayMap(
        steps,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end
    )
end
local function differsFromDisk(item)
    local ____item_0 = item
    local document = ____item_0.document
    local file = ____item_0.file
    if document.buf == nil then
        return false
    end
    return hasUnsavedEdits(item) or readFile(file) ~= textAsRead(
        document.encoding(),
        document.lines()
    )
end
local function checkAll(batch, subjects)
    local checkable = __TS__ArrayFilter(
        subjects,
        function(____, subject) return subject.options.changed ~= true and not differsFromDisk(subject) end
    )
    forEachParallel(
        groupsOf(
            checkable,
            function(____bindingPattern0)
                local tools
                tools = ____bindingPattern0.tools
                return tools
            end
        ),
        jobsOf(batch),
        function(group)
            local ____group_1 = group
            local tool = ____group_1.tool
            local ____opt_2 = batch.onProgress
            if ____opt_2 ~= nil then
                ____opt_2()
            end
            local isSound = checkGroup(
                group,
                function(member, verdict)
                    member.verdicts[tool.name] = verdict
                end
            )
            if isSound then
                noteSuccess(batch.troubles, tool)
            else
                noteFailedAsWhole(batch.troubles, tool)
            end
        end
    )
end
local function stepsToRun(____bindingPattern0)
    local verdicts
    local tools
    tools = ____bindingPattern0.tools
    verdicts = ____bindingPattern0.verdicts
    local included = __TS__ArrayFilter(
        tools,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return verdicts[name] ~= "excluded"
        end
    )
    local first = __TS__ArrayFindIndex(
        included,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return verdicts[name] ~= "same"
        end
    )
    return first < 0 and ({}) or __TS__ArraySlice(included, first)
end
local function formatAlone(batch, subject, mode, onChange)
    local ____subject_4 = subject
    local file = ____subject_4.file
    local document = ____subject_4.document
    local steps = __TS__ArrayFilter(
        subject.tools,
        function(____, step) return not spares(batch.troubles, step) end
    )
    if #steps == 0 then
        return
    end
    local tools = namesOf(steps)
    if document.buf ~= nil then
        local ____formatOpenFile_result_5 = formatOpenFile(document.buf, steps, batch.tools)
        local edited = ____formatOpenFile_result_5.edited
        local unsaved = ____formatOpenFile_result_5.unsaved
        local failure = ____formatOpenFile_result_5.failure
        if edited then
            onChange({file = file, tools = tools, unsaved = unsaved})
        end
        if failure ~= nil then
            error(failure, 0)
        end
        return
    end
    local lines = formattedLines(subject, steps, subject.options, batch.troubles)
    if lines == nil then
        return
    end
    local encoding = document.encoding()
    local texts = {
        before = textAsRead(
            encoding,
            document.lines()
        ),
        after = textAsSaved(encoding, lines)
    }
    if texts.before == texts.after then
        return
    end
    if mode ~= "write" then
        onChange({file = file, tools = tools, texts = texts})
    elseif document.origin == "text" then
        onChange({
            file = file,
            tools = tools,
            bytes = document.encode(lines)
        })
    else
        document.store(lines)
        onChange({file = file, tools = tools})
    end
end
function ____exports.formatFiles(batch, mode, onChange)
    local optionsOf = {}
    local subjects = survey(
        batch,
        function(ctx)
            local ____planFormat_result_6 = planFormat(ctx, {formatters = batch.tools, lsp_format = "never"}, "asked")
            local steps = ____planFormat_result_6.steps
            local blocked = ____planFormat_result_6.blocked
            local unmet = ____planFormat_result_6.unmet
            local options = ____planFormat_result_6.options
            noteBlocked(batch.troubles, unmet)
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
            if #steps > 0 then
                optionsOf[ctx] = options
            end
            return steps
        end
    )
    for ____, subject in ipairs(subjects) do
        local ____temp_7 = {{}, optionsOf[subject.ctx] or ({})}
        subject.verdicts = ____temp_7[1]
        subject.options = ____temp_7[2]
    end
    checkAll(batch, subjects)
    local alone = {}
    local rewrites = {}
    local ordered = {}
    for ____, subject in ipairs(subjects) do
        pace()
        local tools = stepsToRun(subject)
        subject.tools = tools
        local isJudged = #tools > 0 and mode ~= "show" and __TS__ArrayEvery(
            tools,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return subject.verdicts[name] ~= nil
            end
        )
        local ____isJudged_8
        if isJudged then
            ____isJudged_8 = bytesToRewrite(subject)
        else
            ____isJudged_8 = nil
        end
        local original = ____isJudged_8
        if #tools == 0 then
            finish(batch)
        elseif original == nil then
            alone[#alone + 1] = subject
        elseif mode == "write" and __TS__ArrayEvery(
            tools,
            function(____, ____bindingPattern0)
                local definition
                definition = ____bindingPattern0.definition
                local ____opt_9 = definition.paths
                return (____opt_9 and ____opt_9.write_args) ~= nil
            end
        ) then
            local rewrite = __TS__ObjectAssign({}, subject, {original = original, current = original})
            rewrite.folder = nil
            rewrites[rewrite] = subject
            ordered[#ordered + 1] = rewrite
        elseif mode == "write" or #tools > 1 then
            alone[#alone + 1] = subject
        else
            onChange({
                file = subject.file,
                tools = namesOf(tools)
            })
            finish(batch)
        end
    end
    rewriteFiles(batch, ordered)
    for ____, rewrite in ipairs(ordered) do
        local file = rewrite.file
        local tools = rewrite.tools
        local original = rewrite.original
        local current = rewrite.current
        if current == nil or current == original then
            alone[#alone + 1] = rewrites[rewrite]
        else
            onChange({
                file = file,
                tools = namesOf(tools)
            })
            finish(batch)
        end
    end
    forEachItem(
        batch,
        alone,
        function(subject)
            formatAlone(batch, subject, mode, onChange)
        end
    )
end
return ____exports
