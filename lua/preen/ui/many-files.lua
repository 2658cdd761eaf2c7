-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____format = require("preen.batch.format")
local formatFiles = ____format.formatFiles
local ____files = require("preen.batch.files")
local listFiles = ____files.listFiles
local ____findings = require("preen.batch.findings")
local findingText = ____findings.findingText
local sortFindings = ____findings.sortFindings
local ____lint = require("preen.batch.lint")
local addProjectFindings = ____lint.addProjectFindings
local lintFiles = ____lint.lintFiles
local ____run = require("preen.batch.run")
local newBatch = ____run.newBatch
local nothingRan = ____run.nothingRan
local ____troubles = require("preen.batch.troubles")
local describeTroubles = ____troubles.describeTroubles
local shortName = ____troubles.shortName
local ____task = require("preen.process.task")
local cancel = ____task.cancel
local observe = ____task.observe
local onFinish = ____task.onFinish
local start = ____task.start
local ____log = require("preen.report.log")
local log = ____log.log
local ____notices = require("preen.report.notices")
local notify = ____notices.notify
local ____progress = require("preen.report.progress")
local newProgress = ____progress.newProgress
local ____lines = require("preen.text.lines")
local counted = ____lines.counted
local PROGRESS_INTERVAL_NS = 100000000
local QUICKFIX_TYPES = {"E", "W", "I", "N"}
local running
local function report(batch, summary)
    local ____array_0 = __TS__SparseArrayNew(unpack(describeTroubles(batch.troubles)))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(batch.troubles.warnings)
    )
    local troubles = {__TS__SparseArraySpread(____array_0)}
    for ____, trouble in ipairs(troubles) do
        log(4, trouble)
    end
    local first = unpack(troubles, 1, 1)
    if first == nil then
        notify(
            2,
            summary .. (batch.finished > 0 and nothingRan(batch) and "; no tool is set for them" or "")
        )
    else
        notify(
            3,
            ((summary .. "; ") .. first) .. (#troubles > 1 and (" (" .. tostring(#troubles - 1)) .. " more in :Preen log)" or "")
        )
    end
end
local function begin(batch, verb, work, summarize)
    if running ~= nil and running.outcome == nil then
        error("a run over files is still going; end it with :Preen cancel", 0)
    end
    local progress = newProgress(verb)
    local shownAt = 0
    batch.onProgress = function()
        if vim.uv.hrtime() - shownAt < PROGRESS_INTERVAL_NS then
            return
        end
        shownAt = vim.uv.hrtime()
        progress.update(
            ((tostring(batch.finished) .. "/") .. tostring(batch.total)) .. " (:Preen cancel)",
            math.floor(100 * batch.finished / math.max(batch.total, 1))
        )
    end
    running = start(work)
    onFinish(
        running,
        function(outcome)
            if vim.v.exiting ~= vim.NIL then
                return
            end
            progress["end"](outcome.status == "done")
            if outcome.status == "failed" then
                notify(4, outcome.message)
            else
                report(
                    batch,
                    (outcome.status == "cancelled" and ((("cancelled at " .. tostring(batch.finished)) .. "/") .. tostring(batch.total)) .. ": " or "") .. summarize()
                )
            end
        end
    )
end
function ____exports.cancelFiles()
    if running == nil or running.outcome ~= nil then
        notify(2, "no run over files is going")
    else
        cancel(running, "cancelled")
    end
end
function ____exports.formatPaths(paths, tools)
    local batch = newBatch(
        function() return listFiles(paths) end,
        {tools = tools}
    )
    local changed, unsaved = 0, 0
    local function work()
        formatFiles(
            batch,
            "write",
            function(change)
                changed = changed + 1
                if change.unsaved == true then
                    unsaved = unsaved + 1
                end
            end
        )
    end
    begin(
        batch,
        "formatting",
        work,
        function() return ((("formatted " .. tostring(changed)) .. " of ") .. counted(batch.finished, "file")) .. (unsaved == 0 and "" or (", " .. tostring(unsaved)) .. " only in its unsaved buffer") end
    )
end
local function toQuickfixItem(____bindingPattern0)
    local diagnostic
    local file
    file = ____bindingPattern0.file
    diagnostic = ____bindingPattern0.diagnostic
    local ____diagnostic_1 = diagnostic
    local lnum = ____diagnostic_1.lnum
    local col = ____diagnostic_1.col
    local endRow = ____diagnostic_1.end_lnum
    if endRow == nil then
        endRow = lnum
    end
    local endCol = ____diagnostic_1.end_col
    if endCol == nil then
        endCol = col
    end
    local severity = ____diagnostic_1.severity
    if severity == nil then
        severity = 1
    end
    local source = ____diagnostic_1.source
    if source == nil then
        source = ""
    end
    local position = {lnum = lnum + 1, col = col + 1, end_lnum = endRow + 1, end_col = endCol + 1}
    return __TS__ObjectAssign(
        {filename = shortName(file)},
        position,
        {
            type = QUICKFIX_TYPES[severity],
            text = (source .. ": ") .. findingText(diagnostic)
        }
    )
end
local function toQuickfix(findings, title, where)
    local items = __TS__ArrayMap(
        sortFindings(findings),
        function(____, finding) return toQuickfixItem(finding) end
    )
    vim.fn.setqflist({}, " ", {title = title, items = items})
    return ((counted(#items, "finding") .. " in ") .. where) .. (#items == 0 and "" or " (:copen)")
end
function ____exports.lintPaths(paths, tools)
    local batch = newBatch(
        function() return listFiles(paths) end,
        {tools = tools}
    )
    local findings = {}
    local function work()
        lintFiles(batch, findings)
    end
    begin(
        batch,
        "linting",
        work,
        function() return toQuickfix(
            findings,
            ":Preen lint " .. table.concat(paths, " "),
            counted(batch.finished, "file")
        ) end
    )
end
function ____exports.listProjectFindings(projects)
    start(function()
        local findings = {}
        local checked = __TS__ArrayFilter(
            projects,
            function(____, ____bindingPattern0)
                local task
                task = ____bindingPattern0.task
                return task ~= nil and observe(task).status == "done"
            end
        )
        for ____, ____value in ipairs(checked) do
            local linter = ____value.linter
            local byFile = ____value.byFile
            for ____, found in pairs(byFile) do
                addProjectFindings(linter, found, findings)
            end
        end
        if #checked > 0 then
            notify(
                2,
                toQuickfix(findings, ":Preen lint", "the project")
            )
        end
    end)
end
return ____exports
