-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____encoding = require("preen.text.encoding")
local decodeFile = ____encoding.decodeFile
local textAsSaved = ____encoding.textAsSaved
local UTF8_BOM = ____encoding.UTF8_BOM
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ____command = require("preen.tool.command")
local buildCommand = ____command.buildCommand
local ____context = require("preen.tool.context")
local compute = ____context.compute
local documentOf = ____context.documentOf
local withFields = ____context.withFields
local ____copies = require("preen.tool.copies")
local copyForTool = ____copies.copyForTool
local copyInMirror = ____copies.copyInMirror
local mutingCopy = ____copies.mutingCopy
local ____muted = require("preen.tool.muted")
local needsMuting = ____muted.needsMuting
local ____files = require("preen.util.files")
local readFile = ____files.readFile
function ____exports.getsBom(____bindingPattern0, ctx)
    local positions
    positions = ____bindingPattern0.positions
    return (positions and positions.bom) ~= nil and documentOf(ctx).encoding().bom
end
local function pathArgs(wanted)
    if type(wanted) == "table" then
        return wanted
    end
    return {
        instead_of = "-",
        args = {type(wanted) == "string" and wanted or "$RELATIVE_FILEPATH"}
    }
end
local function throughStandardInput(linter, ctx, text)
    local ____linter_2 = linter
    local definition = ____linter_2.definition
    local ____temp_4 = documentOf(ctx).path ~= nil
    if ____temp_4 then
        local ____compute_result_3 = compute(definition.real_path, definition, ctx)
        if ____compute_result_3 == nil then
            ____compute_result_3 = false
        end
        ____temp_4 = ____compute_result_3
    end
    local wanted = ____temp_4
    local args = wanted == false and ({}) or compute(
        definition.args,
        definition,
        withFields(ctx, {executable = linter.executable})
    )
    local ____pathArgs_result_5 = pathArgs(wanted)
    local input = ____pathArgs_result_5.instead_of
    local path = ____pathArgs_result_5.args
    local ____temp_6
    if type(args) == "table" and __TS__ArrayIncludes(args, input) then
        ____temp_6 = copyInMirror(definition, ctx, text)
    else
        ____temp_6 = nil
    end
    local copy = ____temp_6
    if copy == nil or type(args) ~= "table" then
        local muting = mutingCopy(definition, ctx, text)
        return {
            command = buildCommand(linter, definition.args, ctx, muting),
            stdin = text,
            copy = muting
        }
    end
    return {
        command = buildCommand(
            linter,
            __TS__ArrayFlatMap(
                args,
                function(____, word) return word == input and path or ({word}) end
            ),
            ctx,
            copy
        ),
        copy = copy
    }
end
function ____exports.inputFor(linter, original, lines)
    local ____linter_7 = linter
    local definition = ____linter_7.definition
    local document, ctx = documentOf(original), withFields(original, {lines = lines})
    local encoding = document.encoding()
    local function text()
        return (____exports.getsBom(definition, original) and UTF8_BOM or "") .. textAsSaved(encoding, lines)
    end
    if definition.stdin ~= false then
        return throughStandardInput(
            linter,
            ctx,
            text()
        )
    end
    local hasNoFile = document.origin == "text" or document.origin == "block"
    local ____compute_result_8 = compute(definition.real_path, definition, ctx)
    if ____compute_result_8 == nil then
        ____compute_result_8 = false
    end
    local needsPath = ____compute_result_8 ~= false
    local alwaysCopies = hasNoFile or definition.temp_file == true and not needsPath
    local ____temp_9
    if alwaysCopies or document.path == nil then
        ____temp_9 = nil
    else
        ____temp_9 = readFile(document.path)
    end
    local stored = ____temp_9
    local copy
    if alwaysCopies then
        copy = copyForTool(
            definition,
            ctx,
            text()
        )
    elseif needsMuting(definition, ctx) or needsPath and (stored == nil or not vim.deep_equal(
        decodeFile(encoding, stored),
        lines
    )) then
        copy = (definition.temp_file == true and copyForTool or copyInMirror)(
            definition,
            ctx,
            text()
        )
    end
    local command = buildCommand(linter, definition.args, ctx, copy)
    if copy == nil then
        local ____temp_10
        if stored == nil and __TS__ArrayIncludes(command.argv, ctx.filename) then
            ____temp_10 = nil
        else
            ____temp_10 = {command = command, stored = stored}
        end
        return ____temp_10
    end
    if __TS__ArrayIncludes(command.argv, ctx.filename) then
        command.cwd = linter.cwd
    end
    local name = vim.fs.basename(copy)
    local ____temp_11
    if hasNoFile and not __TS__ArraySome(
        command.argv,
        function(____, word) return contains(word, name) end
    ) then
        ____temp_11 = nil
    else
        ____temp_11 = {command = command, copy = copy}
    end
    return ____temp_11
end
return ____exports
