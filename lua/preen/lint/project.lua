-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____snapshot = require("preen.buffer.snapshot")
local takeSnapshot = ____snapshot.takeSnapshot
local ____state = require("preen.config.state")
local settings = ____state.settings
local ____document = require("preen.document.document")
local bufferDocument = ____document.bufferDocument
local ____names = require("preen.document.names")
local fileOf = ____names.fileOf
local ____long_2Drun = require("preen.process.long-run")
local showWhenLong = ____long_2Drun.showWhenLong
local ____task = require("preen.process.task")
local cancel = ____task.cancel
local join = ____task.join
local sleep = ____task.sleep
local start = ____task.start
local withTimeout = ____task.withTimeout
local ____paths_2Dcall = require("preen.tool.paths-call")
local pathsCommand = ____paths_2Dcall.pathsCommand
local rootOf = ____paths_2Dcall.rootOf
local sharedWords = ____paths_2Dcall.sharedWords
local ____command = require("preen.tool.command")
local buildCommand = ____command.buildCommand
local ____run = require("preen.tool.run")
local runTool = ____run.runTool
local ____switches = require("preen.tool.switches")
local isOn = ____switches.isOn
local ____files = require("preen.util.files")
local fileStamp = ____files.fileStamp
local readFile = ____files.readFile
local ____diagnostics = require("preen.lint.diagnostics")
local toResults = ____diagnostics.toResults
local ____inspect = require("preen.lint.inspect")
local storedText = ____inspect.storedText
local ____many = require("preen.lint.many")
local configKeys = ____many.configKeys
local fileKey = ____many.fileKey
local projectWords = ____many.projectWords
local sortReport = ____many.sortReport
local ____publish = require("preen.lint.publish")
local publish = ____publish.publish
local publishedIn = ____publish.publishedIn
local projects = {}
local function now()
    local seconds, microseconds = vim.uv.gettimeofday()
    return seconds + microseconds / 1000000
end
local function isOlderThan(path, time)
    local ____opt_0 = (vim.uv.fs_stat(path))
    local mtime = ____opt_0 and ____opt_0.mtime
    local ____temp_2
    if mtime == nil then
        ____temp_2 = nil
    else
        ____temp_2 = mtime.sec + mtime.nsec / 1000000000
    end
    local written = ____temp_2
    return written ~= nil and (written <= time or written > now() + 1)
end
local function showIn(buf, ____bindingPattern0)
    local startedAt
    local stamps
    local byFile
    local linter
    linter = ____bindingPattern0.linter
    byFile = ____bindingPattern0.byFile
    stamps = ____bindingPattern0.stamps
    startedAt = ____bindingPattern0.startedAt
    local ____linter_3 = linter
    local name = ____linter_3.name
    local definition = ____linter_3.definition
    local ____vim_api_nvim_buf_is_loaded_result_4
    if vim.api.nvim_buf_is_loaded(buf) then
        ____vim_api_nvim_buf_is_loaded_result_4 = fileOf(buf)
    else
        ____vim_api_nvim_buf_is_loaded_result_4 = nil
    end
    local path = ____vim_api_nvim_buf_is_loaded_result_4
    if path == nil or not isOn("tool:" .. name, buf) then
        return
    end
    local key = fileKey(path)
    local ____opt_5 = byFile[key]
    local entries = ____opt_5 and ____opt_5.entries
    local shown = publishedIn(buf)[name]
    if entries == nil and (shown == nil or rootOf(shown.linter) ~= rootOf(linter)) then
        return
    end
    local bytes = readFile(path)
    local isCurrent = isOlderThan(path, startedAt) and (entries == nil or stamps[key] == fileStamp(path))
    if bytes == nil or not isCurrent then
        return
    end
    local text = storedText(
        linter,
        bufferDocument(buf),
        bytes
    )
    local snapshot = takeSnapshot(buf)
    publish(
        {
            linter = linter,
            text = text,
            results = toResults({entries = entries or ({}), text = text}, name, definition)
        },
        snapshot
    )
end
local function aboutTheWhole(linter, ____bindingPattern0, own)
    local unplaced
    local byFile
    byFile = ____bindingPattern0.byFile
    unplaced = ____bindingPattern0.unplaced
    local function atTop(____bindingPattern0, where)
        local code
        local severity
        local message
        message = ____bindingPattern0.message
        severity = ____bindingPattern0.severity
        code = ____bindingPattern0.code
        return {line = 1, message = where .. message, severity = severity, code = code}
    end
    local inConfigs = __TS__ArrayFlatMap(
        configKeys(linter),
        function(____, key)
            local ____temp_7
            if key == own then
                ____temp_7 = nil
            else
                ____temp_7 = byFile[key]
            end
            local found = ____temp_7
            return __TS__ArrayMap(
                found and found.entries or ({}),
                function(____, entry) return atTop(
                    entry,
                    vim.fs.basename(found and found.file or "") .. ": "
                ) end
            )
        end
    )
    local ____array_12 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
        unplaced,
        function(____, finding) return finding.file == nil and finding or atTop(finding, finding.file .. ": ") end
    )))
    __TS__SparseArrayPush(
        ____array_12,
        unpack(inConfigs)
    )
    return {__TS__SparseArraySpread(____array_12)}
end
local function check(project, linter, ctx)
    local ____linter_13 = linter
    local name = ____linter_13.name
    local definition = ____linter_13.definition
    local words = sharedWords(linter, definition.paths or ({}), ctx)
    local ____temp_20
    if words == nil then
        ____temp_20 = buildCommand(linter, definition.args, ctx)
    else
        local ____pathsCommand_19 = pathsCommand
        local ____linter_17 = linter
        local ____ctx_18 = ctx
        local ____array_16 = __TS__SparseArrayNew(unpack(words))
        local ____opt_14 = definition.paths
        __TS__SparseArrayPush(
            ____array_16,
            unpack(____opt_14 and ____opt_14.args or ({}))
        )
        ____temp_20 = ____pathsCommand_19(
            ____linter_17,
            ____ctx_18,
            {__TS__SparseArraySpread(____array_16)},
            projectWords(linter)
        )
    end
    local command = ____temp_20
    local invocation = {tool = name, ctx = ctx, command = command, oneAtATime = definition.one_at_a_time}
    local startedAt = now()
    local report = sortReport(
        linter,
        invocation,
        runTool(invocation)
    )
    local own = fileKey(ctx.filename)
    local general = aboutTheWhole(linter, report, own)
    if #general > 0 then
        local ____report_byFile_25 = report.byFile
        local ____ctx_filename_24 = ctx.filename
        local ____array_23 = __TS__SparseArrayNew(unpack(general))
        local ____opt_21 = report.byFile[own]
        __TS__SparseArrayPush(
            ____array_23,
            unpack(____opt_21 and ____opt_21.entries or ({}))
        )
        ____report_byFile_25[own] = {
            file = ____ctx_filename_24,
            entries = {__TS__SparseArraySpread(____array_23)}
        }
    end
    local ____temp_26 = {linter, startedAt, report.byFile, {}}
    project.linter = ____temp_26[1]
    project.startedAt = ____temp_26[2]
    project.byFile = ____temp_26[3]
    project.stamps = ____temp_26[4]
    for key, ____temp_27 in pairs(report.byFile) do
        local file
        file = ____temp_27.file
        project.stamps[key] = fileStamp(file)
    end
end
local function projectOfLinter(linter)
    local key = (linter.name .. "\n") .. rootOf(linter)
    local project = projects[key] or ({linter = linter, startedAt = 0, byFile = {}, stamps = {}})
    projects[key] = project
    return project
end
function ____exports.startProjectRun(linter, ctx, atOnce)
    local project = projectOfLinter(linter)
    if project.task ~= nil then
        cancel(project.task, "superseded by a newer run")
    end
    local limit = linter.definition.timeout_ms or settings.lint_timeout_ms
    local task = start(function()
        if not atOnce then
            sleep(settings.lint_debounce_ms)
        end
        local outcome = withTimeout(
            limit,
            function()
                check(project, linter, ctx)
            end
        )
        if outcome.status == "failed" then
            error(outcome.message, 0)
        end
        if outcome.status == "cancelled" then
            error(
                ("it timed out after " .. tostring(limit)) .. " ms; raise its timeout_ms",
                0
            )
        end
        for ____, buf in ipairs(vim.api.nvim_list_bufs()) do
            if atOnce or isOn("linter", buf) then
                join(start(function()
                    showIn(buf, project)
                end))
            end
        end
    end)
    project.task = task
    showWhenLong(
        task,
        (linter.name .. " is checking ") .. vim.fs.basename(rootOf(linter))
    )
    return task
end
function ____exports.isCovered(linter, path)
    local project = projectOfLinter(linter)
    if project.task == nil then
        return false
    end
    local ____project_task_28 = project.task
    local outcome = ____project_task_28.outcome
    return outcome == nil or outcome.status == "done" and isOlderThan(path, project.startedAt)
end
function ____exports.projectsRunBy(tasks)
    local found = {}
    for ____, project in pairs(projects) do
        if project.task ~= nil and __TS__ArrayIncludes(tasks, project.task) then
            found[#found + 1] = project
        end
    end
    return found
end
function ____exports.dropProjects(unwanted)
    for key, ____temp_29 in pairs(projects) do
        local task
        local linter
        linter = ____temp_29.linter
        task = ____temp_29.task
        do
            if not unwanted(linter.name) then
                goto __continue34
            end
            projects[key] = nil
            if task ~= nil then
                cancel(task, "switched off")
            end
        end
        ::__continue34::
    end
end
vim.api.nvim_create_autocmd(
    "BufReadPost",
    {
        group = vim.api.nvim_create_augroup("preen.projects", {}),
        callback = function(____bindingPattern0)
            local buf
            buf = ____bindingPattern0.buf
            for ____, project in pairs(projects) do
                start(function()
                    sleep(0)
                    if vim.api.nvim_buf_is_loaded(buf) and isOn("linter", buf) then
                        showIn(buf, project)
                    end
                end)
            end
        end
    }
)
return ____exports
