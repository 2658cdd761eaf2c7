-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____context = require("preen.tool.context")
local compute = ____context.compute
local documentOf = ____context.documentOf
local withFields = ____context.withFields
local ____chosen = require("preen.tool.chosen")
local withProjectArgs = ____chosen.withProjectArgs
local ____registry = require("preen.tool.registry")
local lookUp = ____registry.lookUp
local ____resolve = require("preen.tool.resolve")
local markedOptional = ____resolve.markedOptional
local resolveDefinition = ____resolve.resolveDefinition
local ____select = require("preen.tool.select")
local selectLinters = ____select.selectLinters
local selectOwnLinters = ____select.selectOwnLinters
local suppliedTools = ____select.suppliedTools
local ____lua = require("preen.util.lua")
local truthy = ____lua.truthy
local ____programs = require("preen.process.programs")
local programOnPath = ____programs.programOnPath
local ____inspect = require("preen.lint.inspect")
local readsUnsavedText = ____inspect.readsUnsavedText
local function wrapped(name, linter, wrap, ctx, consent)
    local plain = resolveDefinition(
        "linter",
        name,
        linter,
        ctx,
        consent
    )
    if plain.state ~= "ready" and plain.state ~= "missing" then
        return plain
    end
    local executable = plain.executable
    local command = plain.command
    if command == nil then
        command = ""
    end
    local ____temp_0
    if executable == nil or executable == programOnPath(command) then
        ____temp_0 = plain.command
    else
        ____temp_0 = executable
    end
    local cmd = ____temp_0
    local ok, changed = pcall(function()
        local args = compute(
            linter.args,
            linter,
            withFields(ctx, {executable = executable, launch = plain.launch})
        )
        local copy = vim.deepcopy(__TS__ObjectAssign({}, linter, {args = args, command = cmd, cmd = cmd}))
        local result = wrap(copy) or copy
        result.fix = nil
        return result.cmd == cmd and result or __TS__ObjectAssign({}, result, {command = result.cmd})
    end)
    if not ok then
        return {name = name, state = "invalid", reason = (("wrap_linter failed for " .. name) .. ": ") .. changed}
    end
    return resolveDefinition(
        "linter",
        name,
        changed,
        ctx,
        consent
    )
end
local function isWanted(linter, filter)
    if filter == nil then
        return true
    end
    local ____temp_1
    if filter == "stdin" then
        ____temp_1 = readsUnsavedText(linter)
    else
        ____temp_1 = truthy(filter(linter))
    end
    return ____temp_1
end
function ____exports.planLint(ctx, names, options, given)
    local planned = {}
    local document = documentOf(ctx)
    local select = document.origin == "block" and selectOwnLinters or selectLinters
    local selection = names == nil and select(document) or nil
    local supplied = names == nil and given == "asked" and document.origin ~= "block" and suppliedTools("linter", document) or ({})
    local ____names_20 = names
    if ____names_20 == nil then
        local ____array_19 = __TS__SparseArrayNew(unpack(selection and selection.choices or ({})))
        __TS__SparseArrayPush(
            ____array_19,
            unpack(supplied)
        )
        ____names_20 = {__TS__SparseArraySpread(____array_19)}
    end
    for ____, name in ipairs(____names_20) do
        do
            local consent = (selection and selection.evidence[name]) == nil and given or "unchosen"
            local ____lookUp_result_4 = lookUp("linter", name, document)
            local definition = ____lookUp_result_4.definition
            local problem = ____lookUp_result_4.problem
            if problem ~= nil then
                planned[#planned + 1] = {name = name, state = "invalid", reason = problem}
                goto __continue9
            end
            local ____withProjectArgs_result_8 = withProjectArgs(definition, selection and selection.evidence[name])
            local ____name_9 = name
            local ____temp_10 = consent == "asked"
            local ____definition_stdin_7 = definition.stdin
            if ____definition_stdin_7 == nil then
                ____definition_stdin_7 = true
            end
            local linter = __TS__ObjectAssign({}, ____withProjectArgs_result_8, {name = ____name_9, asked = ____temp_10, stdin = ____definition_stdin_7, cwd = options.cwd or definition.cwd})
            if not isWanted(linter, options.filter) then
                goto __continue9
            end
            local ____options_11 = options
            local wrap = ____options_11.wrap_linter
            local tool = wrap == nil and resolveDefinition(
                "linter",
                name,
                linter,
                ctx,
                consent
            ) or wrapped(
                name,
                linter,
                wrap,
                ctx,
                consent
            )
            local ____markedOptional_16 = markedOptional
            local ____opt_12 = selection and selection.evidence[name]
            planned[#planned + 1] = ____markedOptional_16(tool, ____opt_12 and ____opt_12.optional)
        end
        ::__continue9::
    end
    return vim.list_extend(planned, selection and selection.skipped or ({}))
end
return ____exports
