-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____task = require("preen.process.task")
local pace = ____task.pace
local ____lines = require("preen.text.lines")
local isBlank = ____lines.isBlank
local ____catalog = require("preen.tool.catalog")
local builtin = ____catalog.builtin
local ____path_2Dmap = require("preen.tool.path-map")
local findingsHere = ____path_2Dmap.findingsHere
local ____run = require("preen.tool.run")
local describeFailure = ____run.describeFailure
local ____lua = require("preen.util.lua")
local takesParameter = ____lua.takesParameter
local ____markers = require("preen.project.markers")
local isConfigName = ____markers.isConfigName
local ____explain = require("preen.report.explain")
local errorLine = ____explain.errorLine
function ____exports.checked(entries, what)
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
                goto __continue9
            end
            local list = ____exports.checked(found or ({}), "parser")
            entries = entries == nil and list or vim.list_extend(entries, list)
        end
        ::__continue9::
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
local function configFault(____bindingPattern0, entries)
    local markers
    local config
    config = ____bindingPattern0.default_config
    markers = ____bindingPattern0.root_markers
    local ____array_4 = __TS__SparseArrayNew(unpack(config and config.names or ({})))
    __TS__SparseArrayPush(
        ____array_4,
        unpack(markers or ({}))
    )
    local names = {__TS__SparseArraySpread(____array_4)}
    local ____temp_5 = __TS__ArrayFind(
        entries,
        function(____, each) return isConfigName(each.file, names) end
    ) or ({})
    local file = ____temp_5.file
    local line = ____temp_5.line
    local message = ____temp_5.message
    local ____temp_6
    if file == nil then
        ____temp_6 = nil
    else
        ____temp_6 = (((vim.fs.basename(file) .. ":") .. tostring(line or 1)) .. ": ") .. (message or "")
    end
    return ____temp_6
end
function ____exports.judge(linter, invocation, result, keep)
    local ____linter_definition_7 = linter.definition
    local parser = ____linter_definition_7.parser
    local stream = ____linter_definition_7.stream
    if stream == nil then
        stream = "stdout"
    end
    local exitCodes = ____linter_definition_7.exit_codes
    if exitCodes == nil then
        exitCodes = {0, 1}
    end
    if parser == nil then
        error("it has no parser", 0)
    end
    local ____invocation_8 = invocation
    local ctx = ____invocation_8.ctx
    if result.failure ~= nil then
        error(
            describeFailure(invocation, result),
            0
        )
    end
    local cwd = linter.cwd or vim.fn.getcwd()
    local outputs = stream == "both" and ({result.stdout, result.stderr}) or ({result[stream]})
    local ok, all = pcall(
        findingsHere,
        linter.launch,
        function() return parse(parser, outputs, ctx, cwd) end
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
    local own = keep(all)
    if #own > 0 or errorLine(result.stderr, linter.definition.skip_lines) ~= nil then
        return own
    end
    local cause = errorLine(result.stderr, linter.definition.error_lines)
    if cause ~= nil then
        error(
            describeFailure(
                invocation,
                __TS__ObjectAssign({}, result, {stderr = cause})
            ),
            0
        )
    end
    local ____temp_9
    if result.code == 0 then
        ____temp_9 = nil
    else
        ____temp_9 = configFault(linter.definition, all)
    end
    local inConfig = ____temp_9
    if inConfig ~= nil then
        error(inConfig, 0)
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
return ____exports
