-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____tool_2Dtext = require("preen.document.tool-text")
local linesToLint = ____tool_2Dtext.linesToLint
local ____task = require("preen.process.task")
local suspend = ____task.suspend
local ____encoding = require("preen.text.encoding")
local decodeFile = ____encoding.decodeFile
local ____lines = require("preen.text.lines")
local stripBom = ____lines.stripBom
local ____paths_2Dcall = require("preen.tool.paths-call")
local rootOf = ____paths_2Dcall.rootOf
local ____context = require("preen.tool.context")
local contextFor = ____context.contextFor
local documentOf = ____context.documentOf
local ____path_2Dmap = require("preen.tool.path-map")
local findingsHere = ____path_2Dmap.findingsHere
local ____run = require("preen.tool.run")
local runTool = ____run.runTool
local ____lua = require("preen.util.lua")
local takesParameter = ____lua.takesParameter
local truthy = ____lua.truthy
local ____judge = require("preen.lint.judge")
local checked = ____judge.checked
local judge = ____judge.judge
local ____same_2Dfile = require("preen.lint.same-file")
local fileMatcher = ____same_2Dfile.fileMatcher
local ____mirror = require("preen.process.mirror")
local withoutMirrors = ____mirror.withoutMirrors
local ____input = require("preen.lint.input")
local getsBom = ____input.getsBom
local inputFor = ____input.inputFor
function ____exports.checksProject(____bindingPattern0)
    local lint
    local scope
    scope = ____bindingPattern0.scope
    lint = ____bindingPattern0.lint
    return scope == "project" and lint == nil
end
function ____exports.readsUnsavedText(linter)
    local ____linter_0 = linter
    local stdin = ____linter_0.stdin
    local copies = ____linter_0.temp_file
    local lint = ____linter_0.lint
    return lint ~= nil or not ____exports.checksProject(linter) and (stdin ~= false or copies == true)
end
function ____exports.storedText(____bindingPattern0, document, bytes)
    local definition
    definition = ____bindingPattern0.definition
    local encoding = document.encoding()
    local ____definition_1 = definition
    local positions = ____definition_1.positions
    if positions == nil then
        positions = {}
    end
    local countsCharacters = encoding.charset ~= nil and (positions.unit or "byte") == "byte"
    return {
        lines = decodeFile(encoding, bytes),
        positions = countsCharacters and __TS__ObjectAssign({}, positions, {unit = "codepoint"}) or positions,
        newlineWidth = #encoding.newline,
        hasBom = stripBom(bytes) ~= bytes
    }
end
local function aboutThisFile(entries, ctx, cwd, copy)
    local isThisFile = fileMatcher(ctx, cwd, copy)
    return __TS__ArrayFilter(
        entries,
        function(____, entry) return isThisFile(entry.file) end
    )
end
local function inRealPaths(result)
    return __TS__ObjectAssign(
        {},
        result,
        {
            stdout = withoutMirrors(result.stdout),
            stderr = withoutMirrors(result.stderr)
        }
    )
end
local function runCommand(linter, ctx, text)
    local ____linter_2 = linter
    local definition = ____linter_2.definition
    local document = documentOf(ctx)
    local lines = linesToLint(document, text.lines)
    local input = inputFor(linter, ctx, lines)
    if input == nil then
        return nil
    end
    local command = input.command
    local stdin = input.stdin
    local copy = input.copy
    local stored = input.stored
    local sideStream = ({stdout = "stderr", stderr = "stdout", both = nil})[definition.stream or "stdout"]
    local invocation = {
        tool = linter.name,
        ctx = ctx,
        command = command,
        stdin = stdin,
        sideStream = sideStream,
        oneAtATime = definition.one_at_a_time
    }
    local entries = judge(
        linter,
        invocation,
        copy == nil and runTool(invocation) or inRealPaths(runTool(invocation)),
        function(all) return aboutThisFile(
            all,
            ctx,
            rootOf(linter),
            copy
        ) end
    )
    return {
        entries = entries,
        text = stored == nil and __TS__ObjectAssign(
            {},
            text,
            {
                lines = lines,
                hasBom = getsBom(definition, ctx)
            }
        ) or ____exports.storedText(linter, document, stored)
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
    local entries = findingsHere(
        linter.launch,
        function()
            local ____checked_4 = checked
            local ____answer_entries_3 = answer.entries
            if ____answer_entries_3 == nil then
                ____answer_entries_3 = {}
            end
            return ____checked_4(____answer_entries_3, "lint function")
        end
    ) or ({})
    return {
        entries = aboutThisFile(
            entries,
            ctx,
            rootOf(linter)
        ),
        text = text
    }
end
function ____exports.inspect(linter, ctx, lines)
    local ____linter_definition_5 = linter.definition
    local lint = ____linter_definition_5.lint
    local positions = ____linter_definition_5.positions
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
    return runCommand(linter, ctx, text)
end
return ____exports
