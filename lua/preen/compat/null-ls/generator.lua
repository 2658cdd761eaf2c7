-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____task = require("preen.process.task")
local after = ____task.after
local pace = ____task.pace
local suspend = ____task.suspend
local ____pattern = require("preen.parsers.pattern")
local outputLines = ____pattern.outputLines
local ____lines = require("preen.text.lines")
local toText = ____lines.toText
local ____context = require("preen.tool.context")
local withFields = ____context.withFields
local ____command = require("preen.tool.command")
local buildCommand = ____command.buildCommand
local ____resolve = require("preen.tool.resolve")
local readyToolOf = ____resolve.readyToolOf
local ____copies = require("preen.tool.copies")
local copyForTool = ____copies.copyForTool
local ____run = require("preen.tool.run")
local describeFailure = ____run.describeFailure
local runTool = ____run.runTool
local ____files = require("preen.util.files")
local readFile = ____files.readFile
local ____lua = require("preen.util.lua")
local truthy = ____lua.truthy
local ____methods = require("preen.compat.null-ls.methods")
local FORMATTING_METHODS = ____methods.FORMATTING_METHODS
local ____program = require("preen.compat.null-ls.program")
local applyProgramOptions = ____program.applyProgramOptions
local DEFAULT_TIMEOUT_MS = ____program.DEFAULT_TIMEOUT_MS
local timeoutOf = ____program.timeoutOf
local LATE_DONE_MS = 2000
local function awaited(begin)
    return suspend(function(resume)
        begin(resume)
    end)
end
local function succeeded(____bindingPattern0, ____bindingPattern1)
    local check
    check = ____bindingPattern0.check_exit_code
    if check == nil then
        check = {0}
    end
    local stderr
    local code
    code = ____bindingPattern1.code
    stderr = ____bindingPattern1.stderr
    local ____temp_0
    if type(check) == "function" then
        ____temp_0 = truthy(check(code, stderr))
    else
        ____temp_0 = __TS__ArrayIncludes(check, code)
    end
    return ____temp_0
end
local function streams(options, result, ok)
    local function unlessEmpty(text)
        local ____temp_1
        if text == "" then
            ____temp_1 = nil
        else
            ____temp_1 = text
        end
        return ____temp_1
    end
    local stderr = unlessEmpty(result.stderr)
    local explains = not ok and stderr == nil
    local ____explains_2
    if explains then
        ____explains_2 = unlessEmpty(result.stdout)
    else
        ____explains_2 = stderr
    end
    local err = ____explains_2
    local ____explains_3
    if explains then
        ____explains_3 = nil
    else
        ____explains_3 = unlessEmpty(result.stdout)
    end
    local output = ____explains_3
    if options.from_stderr == true then
        return {output = err}
    end
    local ____output_5 = output
    local ____temp_4
    if options.ignore_stderr == true then
        ____temp_4 = nil
    else
        ____temp_4 = err
    end
    return {output = ____output_5, err = ____temp_4}
end
local function interpret(____bindingPattern0, params, output)
    local read
    local format
    format = ____bindingPattern0.format
    read = ____bindingPattern0.on_output
    if read == nil then
        error("its generator needs on_output", 0)
    end
    if format == nil or format == "raw" then
        return suspend(function(resume)
            read(params, resume)
            return after(
                LATE_DONE_MS,
                function()
                    resume(nil)
                end
            )
        end)
    end
    if output == nil then
        local ____temp_6
        if format == "json_raw" and params.err ~= nil then
            ____temp_6 = read(params)
        else
            ____temp_6 = nil
        end
        return ____temp_6
    end
    if format == "line" then
        local results = {}
        for ____, line in ipairs(outputLines(output)) do
            pace()
            local ____temp_7
            if line == "" then
                ____temp_7 = nil
            else
                ____temp_7 = read(line, params)
            end
            local result = ____temp_7
            if truthy(result) then
                results[#results + 1] = result
            end
        end
        return results
    end
    local ok, decoded = pcall(vim.json.decode, output)
    if ok then
        params.output = decoded
    elseif format == "json_raw" then
        params.err = "the output is not JSON: " .. decoded
    else
        error("it printed what is not JSON: " .. ((string.match(output, "[^\n]+")) or ""), 0)
    end
    return read(params)
end
local function runProgram(ready, options, ctx, lines, given)
    local text = toText(lines)
    local copy = options.to_temp_file == true and copyForTool(ready.definition, ctx, text) or nil
    local command = buildCommand(
        ready,
        ready.definition.args,
        withFields(ctx, {lines = lines}),
        copy
    )
    local invocation = {tool = ready.name, ctx = ctx, command = command, stdin = options.to_stdin == true and text or nil}
    local result = runTool(invocation)
    if result.failure ~= nil then
        error(
            describeFailure(invocation, result),
            0
        )
    end
    local ok = succeeded(options, result)
    local ____streams_result_8 = streams(options, result, ok)
    local printed = ____streams_result_8.output
    local err = ____streams_result_8.err
    local ____temp_9
    if options.from_temp_file == true and copy ~= nil then
        ____temp_9 = readFile(copy)
    else
        ____temp_9 = printed
    end
    local output = ____temp_9
    local handlesErrors = options.format == "raw" or options.format == "json_raw"
    if not handlesErrors and (err ~= nil or not ok and __TS__ArrayIncludes(FORMATTING_METHODS, given.method)) then
        error(
            describeFailure(invocation, result),
            0
        )
    end
    local params = __TS__ObjectAssign({}, given, {
        output = output,
        err = err,
        command = ready.command,
        cwd = ready.cwd,
        temp_path = copy
    })
    local results = interpret(options, params, output)
    local isEmpty = type(results) ~= "table" or vim.tbl_isempty(results)
    if isEmpty and not ok and not handlesErrors and options.check_exit_code ~= nil then
        error(
            describeFailure(invocation, result),
            0
        )
    end
    return results
end
local function listed(results, ____bindingPattern0)
    local filter
    filter = ____bindingPattern0.filter
    if not truthy(results) then
        return {}
    end
    if not vim.islist(results) then
        error("its generator must give a list, or nothing", 0)
    end
    return filter == nil and results or __TS__ArrayFilter(
        results,
        function(____, result) return truthy(filter(result)) end
    )
end
function ____exports.prepareGenerator(source, params)
    local ____temp_10 = source.generator or ({})
    local fn = ____temp_10.fn
    local async = ____temp_10.async
    local opts = ____temp_10.opts
    local options = __TS__ObjectAssign({}, opts, source)
    local tool = {}
    applyProgramOptions(tool, options, params)
    tool.timeout_ms = timeoutOf(options) or DEFAULT_TIMEOUT_MS
    tool.runs_command = fn == nil
    local function run(definition, ctx, lines)
        local given = params(withFields(ctx, {lines = lines}))
        if fn == nil then
            return runProgram(
                readyToolOf(definition),
                options,
                ctx,
                lines,
                given
            )
        end
        local ____temp_15
        if async == true then
            ____temp_15 = awaited(function(done) return fn and fn(given, done) end)
        else
            ____temp_15 = fn and fn(given)
        end
        return ____temp_15
    end
    return {
        tool = tool,
        generate = function(resolved, ctx, lines) return listed(
            run(resolved, ctx, lines),
            source
        ) end
    }
end
return ____exports
