-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____apply = require("preen.buffer.apply")
local replaceLines = ____apply.replaceLines
local ____refusal = require("preen.buffer.refusal")
local reasonToRefuse = ____refusal.reasonToRefuse
local ____snapshot = require("preen.buffer.snapshot")
local takeSnapshot = ____snapshot.takeSnapshot
local ____run = require("preen.lint.run")
local startLinter = ____run.startLinter
local ____task = require("preen.process.task")
local block = ____task.block
local start = ____task.start
local ____notices = require("preen.report.notices")
local notify = ____notices.notify
local ____context = require("preen.tool.context")
local contextOf = ____context.contextOf
local ____resolve = require("preen.tool.resolve")
local resolveDefinition = ____resolve.resolveDefinition
local ____select = require("preen.tool.select")
local selectLinters = ____select.selectLinters
local ____lists = require("preen.util.lists")
local unique = ____lists.unique
local ____comments = require("preen.fix.comments")
local canSuppress = ____comments.canSuppress
local ____examiner = require("preen.fix.examiner")
local addedSyntaxError = ____examiner.addedSyntaxError
local newExaminer = ____examiner.newExaminer
local ____fix_2Dlines = require("preen.fix.fix-lines")
local fixLines = ____fix_2Dlines.fixLines
local ____fixes = require("preen.fix.fixes")
local reportsIn = ____fixes.reportsIn
local withFixes = ____fixes.withFixes
local ____suppress = require("preen.fix.suppress")
local suppress = ____suppress.suppress
local function lintersOf(buf)
    local reported = __TS__ArrayMap(
        reportsIn(buf),
        function(____, ____bindingPattern0)
            local linter
            linter = ____bindingPattern0.linter
            return linter
        end
    )
    local listed = __TS__ArrayFlatMap(
        selectLinters(buf).choices,
        function(____, name) return __TS__ArrayFilter(
            reported,
            function(____, linter) return linter.name == name end
        ) end
    )
    local ____unique_1 = unique
    local ____array_0 = __TS__SparseArrayNew(unpack(listed))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(reported)
    )
    return __TS__ArrayFlatMap(
        ____unique_1({__TS__SparseArraySpread(____array_0)}),
        function(____, ____bindingPattern0)
            local definition
            local name
            name = ____bindingPattern0.name
            definition = ____bindingPattern0.definition
            local linter = resolveDefinition(
                "linter",
                name,
                definition,
                contextOf(buf),
                "asked"
            )
            return linter.state == "ready" and ({linter}) or ({})
        end
    )
end
local function stillReady(____bindingPattern0, buf)
    local name
    name = ____bindingPattern0.name
    local linter = __TS__ArrayFind(
        lintersOf(buf),
        function(____, each) return each.name == name end
    )
    if linter == nil then
        error(name .. " can no longer run, so the change could not be checked; see :Preen info", 0)
    end
    return linter
end
local function refuseIfStale(snapshot, lines)
    local refusal = reasonToRefuse(snapshot, lines)
    if refusal ~= nil then
        error(refusal, 0)
    end
end
local function change(snapshot, work)
    local ____snapshot_2 = snapshot
    local buf = ____snapshot_2.buf
    refuseIfStale(snapshot, snapshot.lines)
    local outcome = block(start(work))
    if outcome.status ~= "done" then
        error(outcome.status == "failed" and outcome.message or outcome.reason .. ", so nothing was changed", 0)
    end
    refuseIfStale(snapshot, outcome.value.lines)
    if replaceLines(buf, snapshot.lines, outcome.value.lines, {}) then
        for ____, linter in ipairs(lintersOf(buf)) do
            startLinter(
                linter,
                contextOf(buf),
                takeSnapshot(buf),
                "once"
            )
        end
    end
    return outcome.value
end
local function suppressions(____bindingPattern0, snapshot)
    local span
    local finding
    local diagnostic
    local linter
    linter = ____bindingPattern0.linter
    diagnostic = ____bindingPattern0.diagnostic
    finding = ____bindingPattern0.finding
    span = ____bindingPattern0.span
    local ____snapshot_3 = snapshot
    local buf = ____snapshot_3.buf
    local lines = ____snapshot_3.lines
    local forms = linter.definition.suppress
    local ____temp_4
    if finding == nil then
        ____temp_4 = diagnostic.code
    else
        ____temp_4 = finding.code
    end
    local given = ____temp_4
    if given == nil or forms == nil or (finding and finding.cell) ~= nil then
        return {}
    end
    local code = tostring(given)
    local scopes = {"line", "file"}
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            scopes,
            function(____, scope) return canSuppress(forms, scope) end
        ),
        function(____, scope) return {
            title = (((linter.name .. ": Ignore ") .. code) .. " ") .. (scope == "line" and "on this line" or "in this file"),
            kind = scope,
            apply = function()
                local target = {code = code, scope = scope, row = span.row}
                change(
                    snapshot,
                    function() return {lines = suppress(
                        stillReady(linter, buf),
                        contextOf(buf),
                        lines,
                        target
                    )} end
                )
            end
        } end
    )
end
local function ownFixes(____bindingPattern0, snapshot)
    local fixes
    local diagnostic
    local linter
    linter = ____bindingPattern0.linter
    diagnostic = ____bindingPattern0.diagnostic
    fixes = ____bindingPattern0.fixes
    local ____snapshot_7 = snapshot
    local buf = ____snapshot_7.buf
    local before = ____snapshot_7.lines
    local summary = (string.match(diagnostic.message, "^[^\n]*")) or ""
    return __TS__ArrayMap(
        fixes,
        function(____, fix) return {
            title = ((linter.name .. ": ") .. (fix.title or ("Fix \"" .. summary) .. "\"")) .. (diagnostic.code == nil and "" or (" (" .. tostring(diagnostic.code)) .. ")"),
            kind = "fix",
            safe = fix.safe,
            apply = function()
                change(
                    snapshot,
                    function()
                        local lines = withFixes(before, {fix})
                        local examiner = newExaminer(
                            lintersOf(buf),
                            contextOf(buf),
                            before,
                            reportsIn(buf)
                        )
                        local broken = addedSyntaxError(
                            examiner,
                            {stillReady(linter, buf)},
                            before,
                            lines
                        )
                        if broken ~= nil then
                            error("the fix was not kept, because it adds a syntax error: " .. broken, 0)
                        end
                        return {lines = lines}
                    end
                )
            end
        } end
    )
end
function ____exports.remediesFor(findings, snapshot)
    local ignoring = unique(
        __TS__ArrayFlatMap(
            findings,
            function(____, finding) return suppressions(finding, snapshot) end
        ),
        function(____bindingPattern0)
            local title
            title = ____bindingPattern0.title
            return title
        end
    )
    local ____array_8 = __TS__SparseArrayNew(unpack(__TS__ArrayFlatMap(
        findings,
        function(____, finding) return ownFixes(finding, snapshot) end
    )))
    __TS__SparseArrayPush(
        ____array_8,
        unpack(ignoring)
    )
    return {__TS__SparseArraySpread(____array_8)}
end
function ____exports.fixBuffer(snapshot, rows)
    local ____snapshot_9 = snapshot
    local buf = ____snapshot_9.buf
    local lines = ____snapshot_9.lines
    local fixed = change(
        snapshot,
        function() return fixLines(
            lintersOf(buf),
            contextOf(buf),
            lines,
            {
                rows = rows,
                known = reportsIn(buf)
            }
        ) end
    )
    for ____, problem in ipairs(fixed.problems) do
        notify(3, problem)
    end
    return fixed
end
return ____exports
