-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lines = require("preen.text.lines")
local counted = ____lines.counted
local ____comments = require("preen.fix.comments")
local commentsFor = ____comments.commentsFor
local placesFor = ____comments.placesFor
local withComment = ____comments.withComment
local ____examiner = require("preen.fix.examiner")
local errorSeenByNeovim = ____examiner.errorSeenByNeovim
local examine = ____examiner.examine
local newExaminer = ____examiner.newExaminer
local function codeOf(____bindingPattern0)
    local diagnostic
    diagnostic = ____bindingPattern0.diagnostic
    return tostring(diagnostic.code or "")
end
local function firstUnmatched(results, others)
    local spare = {}
    for ____, result in ipairs(others) do
        spare[codeOf(result)] = (spare[codeOf(result)] or 0) + 1
    end
    return __TS__ArrayFind(
        results,
        function(____, result)
            local left = spare[codeOf(result)] or 0
            spare[codeOf(result)] = left - 1
            return left <= 0
        end
    )
end
local function faultOf(comment, ____bindingPattern0, before, after)
    local scope
    local row
    local code
    code = ____bindingPattern0.code
    row = ____bindingPattern0.row
    scope = ____bindingPattern0.scope
    local rowAfter = comment.isNewLine and comment.row <= row and row + 1 or row
    local function isTarget(result, at)
        return codeOf(result) == code and (scope == "file" or result.diagnostic.lnum == at)
    end
    local kept = __TS__ArrayFilter(
        before,
        function(____, result) return not isTarget(result, row) end
    )
    local function countOfRule(results)
        return #__TS__ArrayFilter(
            results,
            function(____, result) return codeOf(result) == code end
        )
    end
    if __TS__ArraySome(
        after,
        function(____, result) return isTarget(result, rowAfter) end
    ) or countOfRule(after) > countOfRule(kept) then
        return ("does not switch " .. code) .. " off"
    end
    local others = __TS__ArrayFilter(
        after,
        function(____, ____bindingPattern0)
            local diagnostic
            diagnostic = ____bindingPattern0.diagnostic
            return diagnostic.lnum ~= comment.row or diagnostic.severity == 1
        end
    )
    local added = firstUnmatched(others, kept)
    if added ~= nil then
        return ("causes \"" .. added.diagnostic.message) .. "\""
    end
    local lost = firstUnmatched(kept, after)
    if lost == nil then
        return nil
    end
    return ((("also silences " .. counted(
        math.max(1, #kept - #after),
        "other finding"
    )) .. " (") .. codeOf(lost)) .. ")"
end
local function findingsIn(examiner, linter, lines)
    local ____examine_result_0 = examine(examiner, linter, lines)
    local report = ____examine_result_0.report
    local failure = ____examine_result_0.failure
    return report and report.results or failure or "it reads only the saved file"
end
function ____exports.suppress(given, ctx, lines, target)
    local linter = __TS__ObjectAssign(
        {},
        given,
        {definition = __TS__ObjectAssign({}, given.definition, {temp_file = true})}
    )
    local ____target_3 = target
    local code = ____target_3.code
    local row = ____target_3.row
    local scope = ____target_3.scope
    local wish = {
        lines = lines,
        row = row,
        code = code,
        forms = linter.definition.suppress or ({}),
        places = placesFor(linter.definition, ctx)
    }
    local comments = commentsFor(wish, scope)
    local function refusal(fault)
        return ("a comment there " .. fault) .. ", so none was added; write it by hand"
    end
    if #comments == 0 then
        error(
            refusal("would change the meaning of the text, or reach beyond this line"),
            0
        )
    end
    local examiner = newExaminer({linter}, ctx, lines)
    local before = findingsIn(examiner, linter, lines)
    if type(before) == "string" then
        error((linter.name .. " could not check the comment: ") .. before, 0)
    end
    if not __TS__ArraySome(
        before,
        function(____, result) return codeOf(result) == code and result.diagnostic.lnum == row end
    ) then
        error(((linter.name .. " could not check the comment: it does not report ") .. code) .. " there in the unsaved text", 0)
    end
    local firstFault
    for ____, comment in ipairs(comments) do
        local changed = withComment(lines, comment)
        local broken = errorSeenByNeovim(ctx.filetype, lines, changed)
        local after = broken or findingsIn(examiner, linter, changed)
        local fault = type(after) == "string" and ("breaks the text (" .. after) .. ")" or faultOf(comment, target, before, after)
        if fault == nil then
            return changed
        end
        if firstFault == nil then
            firstFault = fault
        end
    end
    error(
        refusal(firstFault or ""),
        0
    )
end
return ____exports
