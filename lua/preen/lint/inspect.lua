-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____task = require("preen.process.task")
local pace = ____task.pace
local suspend = ____task.suspend
local ____encoding = require("preen.text.encoding")
local decodeFile = ____encoding.decodeFile
local textAsSaved = ____encoding.textAsSaved
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local isBlank = ____lines.isBlank
local stripBom = ____lines.stripBom
local ____catalog = require("preen.tool.catalog")
local builtin = ____catalog.builtin
local ____command = require("preen.tool.command")
local buildCommand = ____command.buildCommand
local ____context = require("preen.tool.context")
local contextFor = ____context.contextFor
local documentOf = ____context.documentOf
local withFields = ____context.withFields
local ____run = require("preen.tool.run")
local copyForTool = ____run.copyForTool
local describeFailure = ____run.describeFailure
local runTool = ____run.runTool
local ____files = require("preen.util.files")
local readFile = ____files.readFile
local ____lua = require("preen.util.lua")
local takesParameter = ____lua.takesParameter
local truthy = ____lua.truthy
local ____same_2Dfile = require("preen.lint.same-file")
local fileMatcher = ____same_2Dfile.fileMatcher
function ____exports.readsUnsavedText(____bindingPattern0)
    local lint
    local copies
    local stdin
    stdin = ____bindingPattern0.stdin
    copies = ____bindingPattern0.temp_file
    lint = ____bindingPattern0.lint
    return stdin ~= false or copies == true or lint ~= nil
end
local function checked(entries, what)
    local list = type(entries) == "table" and entries or nil
    if list == nil or list[1] == nil and not vim.tbl_isempty(list) then
        error(("its " .. what) .. " must give a list of findings", 0)
    end
    for ____, entry in ipairs(list) do
        if type(entry) ~= "table" or entry.message == nil then
            error(("its " .. what) .. " gave a finding without a message", 0)
        end
    end
    return list
end
local function aboutThisFile(entries, ctx, cwd, copy)
    local isThisFile = fileMatcher(ctx, cwd, copy)
    return __TS__ArrayFilter(
        entries,
        function(____, entry) return isThisFile(entry.file) end
    )
end
local function parse(parser, outputs, ctx, cwd)
    local printed = __TS__ArrayFilter(
        outputs,
        function(____, output) return not isBlank(output) end
    )
    local entries
    for ____, output in ipairs(#printed == 0 and ({outputs[1] or ""}) or printed) do
        do
            pace()
            local found = parser(
                output,
                takesParameter(parser, 2) and ctx.buf or 0,
                cwd
            )
            if found == nil and #printed > 0 then
                goto __continue12
            end
            local list = checked(found or ({}), "parser")
            entries = entries == nil and list or vim.list_extend(entries, list)
        end
        ::__continue12::
    end
    return entries
end
local function failedSilently(____bindingPattern0, result, outputs, cwd, ctx)
    local definition
    local name
    name = ____bindingPattern0.name
    definition = ____bindingPattern0.definition
    if result.code == 0 then
        return false
    end
    if __TS__ArrayEvery(
        outputs,
        function(____, output) return isBlank(output) end
    ) then
        return not isBlank(result.stdout) or not isBlank(result.stderr)
    end
    local ____opt_0 = builtin(
        "linter",
        type(definition.inherit) == "string" and definition.inherit or name
    )
    local original = ____opt_0 and ____opt_0.parser
    if original == nil then
        return definition.exit_codes ~= "any"
    end
    return original == definition.parser or #(parse(original, outputs, ctx, cwd) or ({})) == 0
end
local function judge(linter, parser, invocation, result, copy)
    local ____linter_definition_2 = linter.definition
    local stream = ____linter_definition_2.stream
    if stream == nil then
        stream = "stdout"
    end
    local exitCodes = ____linter_definition_2.exit_codes
    if exitCodes == nil then
        exitCodes = {0, 1}
    end
    local ____invocation_3 = invocation
    local ctx = ____invocation_3.ctx
    if result.failure ~= nil then
        error(
            describeFailure(invocation, result),
            0
        )
    end
    local cwd = linter.cwd or vim.fn.getcwd()
    local outputs = stream == "both" and ({result.stdout, result.stderr}) or ({result[stream]})
    local ok, all = pcall(
        parse,
        parser,
        outputs,
        ctx,
        cwd
    )
    if not ok then
        error(
            describeFailure(invocation, result, ("printed what its parser could not read (" .. all) .. ")"),
            0
        )
    end
    if all == nil then
        error(
            describeFailure(invocation, result, result.code == 0 and "printed what its parser could not read" or nil),
            0
        )
    end
    local own = aboutThisFile(all, ctx, cwd, copy)
    if #own > 0 then
        return own
    end
    local expected = exitCodes == "any" or __TS__ArrayIncludes(exitCodes, result.code)
    if not expected or #all == 0 and failedSilently(
        linter,
        result,
        outputs,
        cwd,
        ctx
    ) then
        error(
            describeFailure(invocation, result),
            0
        )
    end
    return own
end
local function runCommand(linter, parser, ctx, text)
    local ____linter_4 = linter
    local definition = ____linter_4.definition
    local document = documentOf(ctx)
    local encoding = document.encoding()
    local hasNoFile = document.origin == "text" or document.origin == "block"
    local input = (hasNoFile or ____exports.readsUnsavedText(definition)) and textAsSaved(encoding, text.lines) or nil
    local copy = input ~= nil and definition.stdin == false and copyForTool(definition, ctx, input) or nil
    local command = buildCommand(
        linter,
        definition.args,
        withFields(ctx, {lines = text.lines}),
        copy
    )
    if hasNoFile and copy ~= nil and not __TS__ArraySome(
        command.argv,
        function(____, word) return contains(
            word,
            vim.fs.basename(copy)
        ) end
    ) then
        return nil
    end
    local ____temp_5
    if input == nil and document.path ~= nil then
        ____temp_5 = readFile(document.path)
    else
        ____temp_5 = nil
    end
    local stored = ____temp_5
    if input == nil and stored == nil and __TS__ArrayIncludes(command.argv, ctx.filename) then
        return nil
    end
    local sideStream = ({stdout = "stderr", stderr = "stdout", both = nil})[definition.stream or "stdout"]
    local ____linter_name_7 = linter.name
    local ____ctx_8 = ctx
    local ____command_9 = command
    local ____temp_6
    if copy == nil then
        ____temp_6 = input
    else
        ____temp_6 = nil
    end
    local invocation = {
        tool = ____linter_name_7,
        ctx = ____ctx_8,
        command = ____command_9,
        stdin = ____temp_6,
        sideStream = sideStream,
        oneAtATime = definition.one_at_a_time
    }
    local entries = judge(
        linter,
        parser,
        invocation,
        runTool(invocation),
        copy
    )
    if stored == nil then
        return {entries = entries, text = text}
    end
    local countsCharacters = encoding.charset ~= nil and (text.positions.unit or "byte") == "byte"
    local positions = countsCharacters and __TS__ObjectAssign({}, text.positions, {unit = "codepoint"}) or text.positions
    return {
        entries = entries,
        text = __TS__ObjectAssign(
            {},
            text,
            {
                positions = positions,
                hasBom = stripBom(stored) ~= stored,
                lines = decodeFile(encoding, stored)
            }
        )
    }
end
local function runFunction(linter, lint, ctx, text)
    local answer = suspend(function(resume)
        local returned = lint(
            linter.definition,
            contextFor(lint, ctx),
            vim.list_extend({}, text.lines),
            function(failure, entries)
                resume({failure = failure, entries = entries})
            end
        )
        if returned ~= nil or not takesParameter(lint, 4) then
            resume({entries = returned})
        end
    end)
    if truthy(answer.failure) then
        error(
            tostring(answer.failure),
            0
        )
    end
    local ____checked_11 = checked
    local ____answer_entries_10 = answer.entries
    if ____answer_entries_10 == nil then
        ____answer_entries_10 = {}
    end
    local entries = ____checked_11(____answer_entries_10, "lint function")
    return {
        entries = aboutThisFile(
            entries,
            ctx,
            linter.cwd or vim.fn.getcwd()
        ),
        text = text
    }
end
function ____exports.inspect(linter, ctx, lines)
    local ____linter_definition_12 = linter.definition
    local lint = ____linter_definition_12.lint
    local parser = ____linter_definition_12.parser
    local positions = ____linter_definition_12.positions
    if positions == nil then
        positions = {}
    end
    local text = {
        lines = lines,
        positions = positions,
        newlineWidth = lint == nil and #documentOf(ctx).encoding().newline or 1
    }
    if lint ~= nil then
        return runFunction(
            linter,
            lint,
            ctx,
            __TS__ObjectAssign(
                {},
                text,
                {positions = __TS__ObjectAssign({line_breaks = {}}, positions)}
            )
        )
    end
    if parser == nil then
        error("it has no parser", 0)
    end
    return runCommand(linter, parser, ctx, text)
end
return ____exports
