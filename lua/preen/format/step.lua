-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____tool_2Dtext = require("preen.document.tool-text")
local textToFormat = ____tool_2Dtext.textToFormat
local ____task = require("preen.process.task")
local suspend = ____task.suspend
local ____flat_2Dtext = require("preen.text.flat-text")
local rememberText = ____flat_2Dtext.rememberText
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local matches = ____lines.matches
local stripBom = ____lines.stripBom
local toLines = ____lines.toLines
local toText = ____lines.toText
local ____accept = require("preen.tool.accept")
local NO_TEXT = ____accept.NO_TEXT
local objectionTo = ____accept.objectionTo
local ____command = require("preen.tool.command")
local buildCommand = ____command.buildCommand
local ____context = require("preen.tool.context")
local contextFor = ____context.contextFor
local documentOf = ____context.documentOf
local withFields = ____context.withFields
local ____copies = require("preen.tool.copies")
local copyForTool = ____copies.copyForTool
local mutingCopy = ____copies.mutingCopy
local ____run = require("preen.tool.run")
local describeFailure = ____run.describeFailure
local runTool = ____run.runTool
local ____files = require("preen.util.files")
local readFile = ____files.readFile
local ____lua = require("preen.util.lua")
local truthy = ____lua.truthy
local ____explain = require("preen.report.explain")
local errorLine = ____explain.errorLine
local ____merge = require("preen.tool.merge")
local mergeTools = ____merge.mergeTools
local function withBufferLineEnds(output, input)
    local text = stripBom(input) == input and stripBom(output) or output
    if not contains(text, "\r\n") then
        return text
    end
    local function onlyCrlf(sample)
        return not matches("\n" .. sample, "\n\n") and not matches(sample, "[^\r]\n")
    end
    local added = not contains(input, "\r\n") or onlyCrlf(text) and not onlyCrlf(input)
    return added and (string.gsub(text, "\r\n", "\n")) or text
end
local function retried(step, ctx, ____bindingPattern0)
    local stderr
    local stdout
    stdout = ____bindingPattern0.stdout
    stderr = ____bindingPattern0.stderr
    local ____opt_0 = step.definition.retry_args
    local more = ____opt_0 and ____opt_0(ctx, stderr .. stdout)
    if more == nil then
        return nil
    end
    local definition = mergeTools(step.definition, {append_args = more})
    definition.retry_args = nil
    return __TS__ObjectAssign({}, step, {definition = definition})
end
local function askTool(step, ctx, input, runner)
    local ____step_2 = step
    local definition = ____step_2.definition
    local copy = definition.stdin == false and copyForTool(definition, ctx, input) or nil
    local ____temp_3
    if copy == nil then
        ____temp_3 = mutingCopy(definition, ctx, input)
    else
        ____temp_3 = nil
    end
    local muting = ____temp_3
    local ____temp_4
    if ctx.range == nil then
        ____temp_4 = definition.args
    else
        ____temp_4 = definition.range_args or definition.args
    end
    local args = ____temp_4
    local function succeeded(____bindingPattern0)
        local code
        local failure
        failure = ____bindingPattern0.failure
        code = ____bindingPattern0.code
        return failure == nil and __TS__ArrayIncludes(definition.exit_codes or ({0}), code)
    end
    local function read(____bindingPattern0)
        local stdout
        stdout = ____bindingPattern0.stdout
        local ____temp_5
        if copy == nil then
            ____temp_5 = nil
        else
            ____temp_5 = readFile(copy)
        end
        local written = ____temp_5
        if definition.read_output ~= nil then
            return definition.read_output(stdout, input, written)
        end
        return copy == nil and stdout or written
    end
    local invocation = {
        tool = step.name,
        ctx = ctx,
        command = buildCommand(step, args, ctx, copy or muting),
        stdin = copy == nil and input or nil,
        sideStream = "stderr",
        oneAtATime = definition.one_at_a_time,
        isComplete = function(soFar)
            if not succeeded(soFar) then
                return true
            end
            local ok, output = pcall(read, soFar)
            return ok and output ~= nil and require("preen.text.census").reachesTheEnd(input, output)
        end
    }
    local result = runner(invocation, step)
    local function explain(fault)
        return describeFailure(invocation, result, fault)
    end
    if not succeeded(result) then
        if errorLine(result.stderr, definition.skip_lines) ~= nil then
            return {output = input, explain = explain}
        end
        local again = retried(step, ctx, result)
        if again == nil then
            error(
                explain(),
                0
            )
        end
        return askTool(again, ctx, input, runner)
    end
    local output = read(result)
    if output == nil then
        error(
            explain("gave a result that could not be read"),
            0
        )
    end
    local said = copy == nil and result.stderr or (result.stderr .. "\n") .. result.stdout
    local ____temp_6
    if output == input then
        ____temp_6 = errorLine(said, definition.error_lines)
    else
        ____temp_6 = nil
    end
    local cause = ____temp_6
    if cause ~= nil then
        error(
            describeFailure(
                invocation,
                __TS__ObjectAssign({}, result, {stderr = cause})
            ),
            0
        )
    end
    if definition.in_place_flags == nil or copy ~= nil then
        return {output = output, explain = explain}
    end
    local ____require_result_7 = require("preen.tool.in-place")
    local verifiedAnswer = ____require_result_7.verifiedAnswer
    local verified = verifiedAnswer(
        definition,
        ctx,
        input,
        output,
        function(file, change)
            local command = buildCommand(step, args, ctx, file)
            local argv = change(command.argv)
            local namesCopy = __TS__ArrayIncludes(argv, file) and not __TS__ArrayIncludes(argv, ctx.filename)
            if not namesCopy or vim.deep_equal(argv, command.argv) then
                return nil
            end
            return runTool({
                tool = step.name,
                ctx = ctx,
                command = __TS__ObjectAssign({}, command, {argv = argv}),
                oneAtATime = invocation.oneAtATime
            }).stdout
        end,
        muting
    )
    return {output = verified, explain = explain}
end
local function runCommand(step, ctx, lines, runner)
    local text = toText(lines)
    local ____textToFormat_result_8 = textToFormat(
        documentOf(ctx),
        text
    )
    local input = ____textToFormat_result_8.text
    local restore = ____textToFormat_result_8.restore
    local told = withFields(
        ctx,
        {lines = input == text and lines or toLines(input)}
    )
    local ____askTool_result_9 = askTool(step, told, input, runner)
    local output = ____askTool_result_9.output
    local explain = ____askTool_result_9.explain
    if output == input then
        return lines
    end
    local answer = restore(withBufferLineEnds(output, input))
    local objection = objectionTo(__TS__ObjectAssign({}, step, {ctx = ctx, text = text, answer = answer}))
    if objection ~= nil then
        error(
            objection == NO_TEXT and explain(objection) or "it " .. objection,
            0
        )
    end
    rememberText(lines, text)
    return rememberText(
        toLines(answer),
        answer
    )
end
local function failureText(failure)
    local ____temp_10
    if type(failure) == "table" then
        ____temp_10 = failure.message
    else
        ____temp_10 = nil
    end
    local message = ____temp_10
    local ____tostring_12 = tostring
    local ____message_11 = message
    if ____message_11 == nil then
        ____message_11 = failure
    end
    return ____tostring_12(____message_11)
end
local function runFunction(step, format, ctx, lines)
    local answer = suspend(function(resume)
        format(
            step.definition,
            contextFor(format, ctx),
            vim.list_extend({}, lines),
            function(failure, formatted, partial)
                resume({failure = failure, lines = formatted, partial = partial})
            end
        )
    end)
    local failure = truthy(answer.failure) and failureText(answer.failure) or nil
    if answer.lines == nil or failure ~= nil and answer.partial ~= true then
        return {lines = lines, failure = failure}
    end
    if not vim.islist(answer.lines) or __TS__ArraySome(
        answer.lines,
        function(____, line) return type(line) ~= "string" end
    ) then
        error("its format function must pass a list of strings to the callback", 0)
    end
    local output = table.concat(answer.lines, "\n") .. "\n"
    local objection = objectionTo(__TS__ObjectAssign(
        {},
        step,
        {
            ctx = ctx,
            text = toText(lines),
            answer = output
        }
    ))
    if objection ~= nil then
        error("it " .. objection, 0)
    end
    return {
        lines = toLines(output),
        failure = failure
    }
end
function ____exports.runStep(step, ctx, lines, runner)
    local ____step_definition_13 = step.definition
    local format = ____step_definition_13.format
    return format == nil and ({lines = runCommand(step, ctx, lines, runner)}) or runFunction(step, format, ctx, lines)
end
return ____exports
