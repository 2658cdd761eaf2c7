-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____snapshot = require("preen.buffer.snapshot")
local sameLines = ____snapshot.sameLines
local ____state = require("preen.config.state")
local settings = ____state.settings
local ____inspect = require("preen.lint.inspect")
local readsUnsavedText = ____inspect.readsUnsavedText
local ____run = require("preen.lint.run")
local lintLines = ____run.lintLines
local ____task = require("preen.process.task")
local withTimeout = ____task.withTimeout
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local toText = ____lines.toText
local ____filetypes = require("preen.util.filetypes")
local mainFiletype = ____filetypes.mainFiletype
local ____json = require("preen.util.json")
local decodeJson = ____json.decodeJson
local function isAsFound(____bindingPattern0)
    local results
    local definition
    definition = ____bindingPattern0.linter.definition
    results = ____bindingPattern0.results
    local ____definition_0 = definition
    local filter = ____definition_0.filter
    local postprocess = ____definition_0.postprocess
    local format = ____definition_0.message_format
    return (filter or postprocess or format) == nil and #results < settings.max_findings
end
function ____exports.newExaminer(linters, ctx, lines, known)
    if known == nil then
        known = {}
    end
    local first = {}
    for ____, report in ipairs(known) do
        local isCurrent = not readsUnsavedText(report.linter.definition) or sameLines(report.text.lines, lines)
        if isCurrent and isAsFound(report) then
            first[report.linter.name] = {report = report}
        end
    end
    local verdicts = setmetatable({}, {__mode = "k"})
    verdicts[lines] = first
    return {ctx = ctx, linters = linters, verdicts = verdicts}
end
function ____exports.examine(____bindingPattern0, linter, lines)
    local verdicts
    local ctx
    ctx = ____bindingPattern0.ctx
    verdicts = ____bindingPattern0.verdicts
    local byLinter = verdicts[lines] or ({})
    verdicts[lines] = byLinter
    local known = byLinter[linter.name]
    if known ~= nil then
        return known
    end
    local definition = __TS__ObjectAssign({}, linter.definition)
    definition.filter = nil
    definition.postprocess = nil
    definition.message_format = nil
    local outcome = withTimeout(
        nil,
        function() return lintLines(
            __TS__ObjectAssign({}, linter, {definition = definition}),
            ctx,
            lines
        ) end
    )
    local verdict = outcome.status == "done" and ({report = outcome.value}) or ({failure = outcome.status == "failed" and outcome.message or outcome.reason})
    byLinter[linter.name] = verdict
    return verdict
end
function ____exports.isSyntaxError(____bindingPattern0)
    local message
    local code
    local severity
    severity = ____bindingPattern0.diagnostic.severity
    code = ____bindingPattern0.diagnostic.code
    message = ____bindingPattern0.diagnostic.message
    if severity ~= 1 then
        return false
    end
    local words = string.lower((tostring(code or "syntax") .. " ") .. message)
    return __TS__ArraySome(
        {"syntax", "%f[%a]pars[ei][ rn]", "unparsable", "unable to lex"},
        function(____, word) return matches(words, word) end
    )
end
local function knowsTheLanguage(____bindingPattern0)
    local definition
    definition = ____bindingPattern0.definition
    local ____opt_5 = definition.meta
    local ____opt_1 = ____opt_5 and ____opt_5.filetypes
    if ____opt_1 ~= nil then
        local ____opt_2 = definition.meta
        ____opt_1 = __TS__ArrayIncludes(____opt_2 and ____opt_2.filetypes, "*")
    end
    return ____opt_1 == false and readsUnsavedText(definition)
end
local function errorSeenBy(examiner, judge, before, after)
    local ____opt_7 = ____exports.examine(examiner, judge, before).report
    if ____opt_7 ~= nil then
        local ____opt_8 = ____exports.examine(examiner, judge, before).report
        ____opt_7 = __TS__ArrayFilter(
            ____opt_8 and ____opt_8.results,
            function(____, result) return ____exports.isSyntaxError(result) end
        )
    end
    local old = ____opt_7
    if old == nil then
        return nil
    end
    local ____exports_examine_result_11 = ____exports.examine(examiner, judge, after)
    local report = ____exports_examine_result_11.report
    local failure = ____exports_examine_result_11.failure
    local ____opt_12 = report
    local now = ____opt_12 and __TS__ArrayFilter(
        report and report.results,
        function(____, result) return ____exports.isSyntaxError(result) end
    ) or ({})
    local ____failure_19 = failure
    if ____failure_19 == nil then
        local ____temp_18
        if #now > #old then
            local ____opt_16 = now[1]
            ____temp_18 = ____opt_16 and ____opt_16.diagnostic.message
        else
            ____temp_18 = nil
        end
        ____failure_19 = ____temp_18
    end
    return ____failure_19
end
local READERS = {
    json = function(text) return decodeJson(text) ~= nil end,
    lua = function(text) return (loadstring(" " .. text)) ~= nil end
}
function ____exports.errorSeenByNeovim(filetype, before, after)
    local reads = READERS[mainFiletype(filetype)]
    if (reads and reads(toText(before))) == true then
        local ____reads_result_22
        if reads(toText(after)) then
            ____reads_result_22 = nil
        else
            ____reads_result_22 = "it is no longer valid " .. filetype
        end
        return ____reads_result_22
    end
    local ____require_result_23 = require("preen.document.syntax-tree")
    local syntaxTree = ____require_result_23.syntaxTree
    local function isBroken(lines)
        local ____opt_24 = syntaxTree(
            toText(lines),
            filetype
        )
        return (____opt_24 and ____opt_24:has_error()) == true
    end
    return isBroken(after) and not isBroken(before) and ("the " .. filetype) .. " parser cannot read it" or nil
end
function ____exports.addedSyntaxError(examiner, authors, before, after)
    local judgeThemselves = __TS__ArrayEvery(
        authors,
        function(____, author) return knowsTheLanguage(author) end
    )
    local function mayParse(____bindingPattern0)
        local definition
        definition = ____bindingPattern0.definition
        local ____temp_33 = definition.lint ~= nil
        if not ____temp_33 then
            local ____readsUnsavedText_result_32 = readsUnsavedText(definition)
            if ____readsUnsavedText_result_32 then
                local ____opt_30 = definition.meta
                local ____opt_26 = ____opt_30 and ____opt_30.filetypes
                if ____opt_26 ~= nil then
                    local ____opt_27 = definition.meta
                    ____opt_26 = __TS__ArrayIncludes(____opt_27 and ____opt_27.filetypes, "*")
                end
                ____readsUnsavedText_result_32 = ____opt_26 ~= true
            end
            ____temp_33 = ____readsUnsavedText_result_32
        end
        return ____temp_33
    end
    for ____, judge in ipairs(judgeThemselves and authors or __TS__ArrayFilter(
        examiner.linters,
        function(____, linter) return mayParse(linter) end
    )) do
        local problem = errorSeenBy(examiner, judge, before, after)
        if problem ~= nil then
            return problem
        end
    end
    local ____judgeThemselves_34
    if judgeThemselves then
        ____judgeThemselves_34 = nil
    else
        ____judgeThemselves_34 = ____exports.errorSeenByNeovim(examiner.ctx.filetype, before, after)
    end
    return ____judgeThemselves_34
end
return ____exports
