-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____apply = require("preen.buffer.apply")
local replaceLines = ____apply.replaceLines
local ____refusal = require("preen.buffer.refusal")
local reasonToRefuse = ____refusal.reasonToRefuse
local ____snapshot = require("preen.buffer.snapshot")
local takeSnapshot = ____snapshot.takeSnapshot
local ____task = require("preen.process.task")
local block = ____task.block
local start = ____task.start
local ____context = require("preen.tool.context")
local contextOf = ____context.contextOf
local ____resolve = require("preen.tool.resolve")
local resolveDefinition = ____resolve.resolveDefinition
local ____lists = require("preen.util.lists")
local unique = ____lists.unique
local ____fixes = require("preen.fix.fixes")
local safeFixes = ____fixes.safeFixes
local withFixes = ____fixes.withFixes
local ____inspect = require("preen.lint.inspect")
local readsUnsavedText = ____inspect.readsUnsavedText
local ____run = require("preen.lint.run")
local lintLines = ____run.lintLines
local startLinter = ____run.startLinter
local ____suppress = require("preen.fix.suppress")
local canSuppress = ____suppress.canSuppress
local withSuppression = ____suppress.withSuppression
local function change(snapshot, lines, findings)
    local ____snapshot_0 = snapshot
    local buf = ____snapshot_0.buf
    local refusal = reasonToRefuse(snapshot, lines)
    if refusal ~= nil then
        error(refusal, 0)
    end
    replaceLines(buf, snapshot.lines, lines, {})
    for ____, ____value in ipairs(unique(__TS__ArrayMap(
        findings,
        function(____, ____bindingPattern0)
            local linter
            linter = ____bindingPattern0.linter
            return linter
        end
    ))) do
        local name = ____value.name
        local definition = ____value.definition
        local linter = resolveDefinition(
            "linter",
            name,
            definition,
            contextOf(buf),
            "asked"
        )
        if linter.state == "ready" then
            startLinter(
                linter,
                contextOf(buf),
                takeSnapshot(buf),
                "once"
            )
        end
    end
end
local function checkSuppression(____bindingPattern0, ____bindingPattern1, suppressed)
    local code
    local linter
    linter = ____bindingPattern0.linter
    code = ____bindingPattern0.diagnostic.code
    local lines
    local buf
    buf = ____bindingPattern1.buf
    lines = ____bindingPattern1.lines
    if not readsUnsavedText(linter.definition) then
        return
    end
    local now = resolveDefinition(
        "linter",
        linter.name,
        linter.definition,
        contextOf(buf),
        "asked"
    )
    if now.state ~= "ready" then
        error((linter.name .. " could not check the comment: ") .. now.reason, 0)
    end
    local tasks = __TS__ArrayMap(
        {lines, suppressed},
        function(____, text) return start(function()
            local ____opt_1 = lintLines(
                linter,
                contextOf(buf),
                text
            )
            return ____opt_1 and ____opt_1.results or ({})
        end) end
    )
    local before, after = unpack(
        __TS__ArrayMap(
            __TS__ArrayMap(
                tasks,
                function(____, task) return block(task) end
            ),
            function(____, outcome)
                if outcome.status == "done" then
                    return outcome.value
                end
                error((linter.name .. " could not check the comment: ") .. (outcome.status == "failed" and outcome.message or outcome.reason), 0)
            end
        ),
        1,
        2
    )
    if before == nil then
        before = {}
    end
    if after == nil then
        after = {}
    end
    local function ofRule(results)
        return #__TS__ArrayFilter(
            results,
            function(____, ____bindingPattern0)
                local diagnostic
                diagnostic = ____bindingPattern0.diagnostic
                return diagnostic.code == code
            end
        )
    end
    local function errors(results)
        return #__TS__ArrayFilter(
            results,
            function(____, ____bindingPattern0)
                local diagnostic
                diagnostic = ____bindingPattern0.diagnostic
                return diagnostic.code ~= code and diagnostic.severity == 1
            end
        )
    end
    if ofRule(after) >= ofRule(before) or errors(after) > errors(before) then
        error(
            ("a comment there does not switch " .. tostring(code or "")) .. " off, so none was added; write it by hand",
            0
        )
    end
end
local function suppressions(finding, snapshot)
    local ____finding_3 = finding
    local linter = ____finding_3.linter
    local diagnostic = ____finding_3.diagnostic
    local span = ____finding_3.span
    local ____linter_definition_4 = linter.definition
    local suppress = ____linter_definition_4.suppress
    if diagnostic.code == nil or suppress == nil then
        return {}
    end
    local code = tostring(diagnostic.code)
    local scopes = {"line", "file"}
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            scopes,
            function(____, scope) return canSuppress(suppress, scope) end
        ),
        function(____, scope) return {
            title = (((linter.name .. ": Ignore ") .. code) .. " ") .. (scope == "line" and "on this line" or "in this file"),
            kind = scope,
            apply = function()
                local lines = withSuppression(
                    snapshot.lines,
                    span.row,
                    code,
                    suppress,
                    scope
                )
                checkSuppression(finding, snapshot, lines)
                change(snapshot, lines, {finding})
            end
        } end
    )
end
local function ownFixes(finding, snapshot)
    local ____finding_5 = finding
    local linter = ____finding_5.linter
    local diagnostic = ____finding_5.diagnostic
    local summary = (string.match(diagnostic.message, "^[^\n]*")) or ""
    return __TS__ArrayMap(
        finding.fixes,
        function(____, fix) return {
            title = ((linter.name .. ": ") .. (fix.title or ("Fix \"" .. summary) .. "\"")) .. (diagnostic.code == nil and "" or (" (" .. tostring(diagnostic.code)) .. ")"),
            kind = "fix",
            safe = fix.safe,
            apply = function()
                change(
                    snapshot,
                    withFixes(snapshot.lines, {fix}),
                    {finding}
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
    local ____array_6 = __TS__SparseArrayNew(unpack(__TS__ArrayFlatMap(
        findings,
        function(____, finding) return ownFixes(finding, snapshot) end
    )))
    __TS__SparseArrayPush(
        ____array_6,
        unpack(ignoring)
    )
    return {__TS__SparseArraySpread(____array_6)}
end
function ____exports.fixAll(findings, snapshot)
    local fixes = safeFixes(findings)
    if #fixes == 0 then
        return nil
    end
    return {
        title = ("Apply all safe fixes in this file (" .. tostring(#fixes)) .. ")",
        kind = "fix all",
        count = #fixes,
        apply = function()
            change(
                snapshot,
                withFixes(snapshot.lines, fixes),
                findings
            )
        end
    }
end
return ____exports
