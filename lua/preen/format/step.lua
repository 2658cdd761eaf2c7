-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____task = require("preen.process.task")
local suspend = ____task.suspend
local ____flat_2Dtext = require("preen.text.flat-text")
local rememberText = ____flat_2Dtext.rememberText
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local isBlank = ____lines.isBlank
local matches = ____lines.matches
local stripBom = ____lines.stripBom
local toLines = ____lines.toLines
local toText = ____lines.toText
local ____command = require("preen.tool.command")
local buildCommand = ____command.buildCommand
local ____context = require("preen.tool.context")
local contextFor = ____context.contextFor
local withFields = ____context.withFields
local withRange = ____context.withRange
local ____run = require("preen.tool.run")
local copyForTool = ____run.copyForTool
local describeFailure = ____run.describeFailure
local ____files = require("preen.util.files")
local readFile = ____files.readFile
local ____lua = require("preen.util.lua")
local truthy = ____lua.truthy
local NO_OUTPUT = "gave no text, so the buffer was left alone"
local function toBufferLines(output, input)
    local text = stripBom(input) == input and stripBom(output) or output
    if not contains(text, "\r\n") then
        return rememberText(
            toLines(text),
            text
        )
    end
    local function onlyCrlf(sample)
        return not matches("\n" .. sample, "\n\n") and not matches(sample, "[^\r]\n")
    end
    local added = not contains(input, "\r\n") or onlyCrlf(text) and not onlyCrlf(input)
    return toLines(added and (string.gsub(text, "\r\n", "\n")) or text)
end
local function losesText(step, output, input)
    return step.definition.allow_empty_output ~= true and isBlank(output) and not isBlank(input)
end
local function runCommand(step, ctx, lines, runner)
    local ____step_0 = step
    local definition = ____step_0.definition
    local input = toText(lines)
    local copy = definition.stdin == false and copyForTool(definition, ctx, input) or nil
    local ____temp_1
    if ctx.range == nil then
        ____temp_1 = definition.args
    else
        ____temp_1 = definition.range_args or definition.args
    end
    local args = ____temp_1
    local invocation = {
        tool = step.name,
        ctx = ctx,
        command = buildCommand(
            step,
            args,
            withFields(ctx, {lines = lines}),
            copy
        ),
        stdin = copy == nil and input or nil,
        sideStream = "stderr",
        oneAtATime = definition.one_at_a_time
    }
    local result = runner(invocation, step)
    if result.failure ~= nil or not __TS__ArrayIncludes(definition.exit_codes or ({0}), result.code) then
        error(
            describeFailure(invocation, result),
            0
        )
    end
    local ____temp_2
    if copy == nil then
        ____temp_2 = nil
    else
        ____temp_2 = readFile(copy)
    end
    local written = ____temp_2
    local output = copy == nil and result.stdout or written
    if definition.read_output ~= nil then
        output = definition.read_output(result.stdout, input, written)
    end
    if output == nil then
        error(
            describeFailure(invocation, result, "gave a result that could not be read"),
            0
        )
    end
    if output == input then
        return lines
    end
    if losesText(step, output, input) then
        error(
            describeFailure(invocation, result, NO_OUTPUT),
            0
        )
    end
    rememberText(lines, input)
    return toBufferLines(output, input)
end
local function failureText(failure)
    local ____temp_3
    if type(failure) == "table" then
        ____temp_3 = failure.message
    else
        ____temp_3 = nil
    end
    local message = ____temp_3
    local ____tostring_5 = tostring
    local ____message_4 = message
    if ____message_4 == nil then
        ____message_4 = failure
    end
    return ____tostring_5(____message_4)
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
    if losesText(
        step,
        output,
        toText(lines)
    ) then
        error("it " .. NO_OUTPUT, 0)
    end
    return {
        lines = toLines(output),
        failure = failure
    }
end
function ____exports.heedsRange(step, ctx, lines)
    local ____step_definition_6 = step.definition
    local args = ____step_definition_6.args
    local rangeArgs = ____step_definition_6.range_args
    local format = ____step_definition_6.format
    if ctx.range == nil or rangeArgs == nil or format ~= nil then
        return false
    end
    local whole = buildCommand(
        step,
        args,
        withFields(
            withRange(ctx, nil),
            {lines = lines}
        )
    )
    return not vim.deep_equal(
        buildCommand(
            step,
            rangeArgs,
            withFields(ctx, {lines = lines})
        ).argv,
        whole.argv
    )
end
function ____exports.runStep(step, ctx, lines, runner)
    local ____step_definition_7 = step.definition
    local format = ____step_definition_7.format
    return format == nil and ({lines = runCommand(step, ctx, lines, runner)}) or runFunction(step, format, ctx, lines)
end
return ____exports
