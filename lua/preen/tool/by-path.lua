-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lines = require("preen.text.lines")
local isBlank = ____lines.isBlank
local ____context = require("preen.tool.context")
local compute = ____context.compute
local documentOf = ____context.documentOf
local withFields = ____context.withFields
function ____exports.takingPath(tool, ctx, lines)
    local ____tool_0 = tool
    local definition = ____tool_0.definition
    local executable = ____tool_0.executable
    local launch = ____tool_0.launch
    if definition.real_path == nil or definition.stdin == false then
        return tool
    end
    if documentOf(ctx).path == nil then
        return tool
    end
    local wanted = compute(
        definition.real_path,
        definition,
        withFields(ctx, {lines = lines})
    )
    if type(wanted) ~= "table" or ctx.range ~= nil and definition.range_args ~= nil then
        return tool
    end
    local given = compute(
        definition.args,
        definition,
        withFields(ctx, {executable = executable, launch = launch, lines = lines})
    ) or ({})
    if type(given) ~= "table" or not __TS__ArrayIncludes(given, wanted.instead_of) then
        return tool
    end
    local onCopy = __TS__ObjectAssign(
        {},
        definition,
        {
            args = __TS__ArrayFlatMap(
                given,
                function(____, word) return word == wanted.instead_of and wanted.args or ({word}) end
            ),
            stdin = false,
            read_output = function(stdout, input, written)
                if written ~= input or isBlank(stdout) then
                    return written
                end
                return definition.read_output == nil and stdout or definition.read_output(stdout, input)
            end
        }
    )
    return __TS__ObjectAssign({}, tool, {definition = onCopy})
end
return ____exports
