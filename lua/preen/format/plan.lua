-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFlat = ____lualib.__TS__ArrayFlat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____state = require("preen.config.state")
local settings = ____state.settings
local ____chosen = require("preen.tool.chosen")
local withProjectArgs = ____chosen.withProjectArgs
local ____registry = require("preen.tool.registry")
local lookUp = ____registry.lookUp
local ____context = require("preen.tool.context")
local documentOf = ____context.documentOf
local ____resolve = require("preen.tool.resolve")
local markedOptional = ____resolve.markedOptional
local resolveDefinition = ____resolve.resolveDefinition
local resolveTool = ____resolve.resolveTool
local ____select = require("preen.tool.select")
local selectFormatters = ____select.selectFormatters
local ____clients = require("preen.lsp.clients")
local clientsFor = ____clients.clientsFor
____exports.ALL_SERVERS = {name = "lsp", state = "ready", definition = {lsp = {}}}
local function hasServer(step, ctx, options)
    local ____documentOf_result_0 = documentOf(ctx)
    local buf = ____documentOf_result_0.buf
    return buf ~= nil and #clientsFor(step, buf, options, ctx.range ~= nil) > 0
end
function ____exports.resolveFormatter(name, ctx, options, consent)
    local tool = resolveTool("formatter", name, ctx, consent)
    local ____temp_1
    if tool.state == "ready" then
        ____temp_1 = tool.definition.lsp
    else
        ____temp_1 = nil
    end
    local lsp = ____temp_1
    if lsp == nil or hasServer(lsp, ctx, options) then
        return tool
    end
    return {name = name, state = "skipped", reason = "no attached language server offers it"}
end
local function resolveChosen(choice, ctx)
    local ____choice_2 = choice
    local name = ____choice_2.name
    local ____lookUp_result_3 = lookUp(
        "formatter",
        name,
        documentOf(ctx)
    )
    local definition = ____lookUp_result_3.definition
    local problem = ____lookUp_result_3.problem
    if problem ~= nil then
        return {name = name, state = "invalid", reason = problem}
    end
    local tool = resolveDefinition(
        "formatter",
        name,
        withProjectArgs(definition, choice),
        ctx,
        "unchosen"
    )
    return markedOptional(tool, choice.optional)
end
local function optionsOf(entry)
    local options = {}
    for key, value in pairs(entry) do
        if type(key) == "string" then
            options[key] = value
        end
    end
    return options
end
local function resolveChoices(choices, ctx, plan, consent)
    local function alternatives(choice)
        return type(choice) == "string" and ({choice}) or choice
    end
    local groups = __TS__ArrayMap(
        choices,
        function(____, choice) return alternatives(choice) end
    )
    for ____, group in ipairs(plan.options.stop_after_first == true and ({__TS__ArrayFlat(groups)}) or groups) do
        local blockedBefore = #plan.blocked
        local found = false
        for ____, name in ipairs(group) do
            local chosen = plan.evidence[name]
            local tool = chosen == nil and ____exports.resolveFormatter(name, ctx, plan.options, consent) or resolveChosen(chosen, ctx)
            if tool.state ~= "ready" then
                local ____plan_blocked_4 = plan.blocked
                ____plan_blocked_4[#____plan_blocked_4 + 1] = tool
                if not found then
                    found = tool.excluded == true
                end
            elseif found then
                local ____plan_unused_5 = plan.unused
                ____plan_unused_5[#____plan_unused_5 + 1] = tool
            else
                local ____plan_steps_6 = plan.steps
                ____plan_steps_6[#____plan_steps_6 + 1] = tool
                found = true
            end
        end
        if not found then
            vim.list_extend(
                plan.unmet,
                __TS__ArraySlice(plan.blocked, blockedBefore)
            )
        end
    end
end
function ____exports.isExcluded(____bindingPattern0)
    local blocked
    blocked = ____bindingPattern0.blocked
    return __TS__ArraySome(
        blocked,
        function(____, ____bindingPattern0)
            local excluded
            excluded = ____bindingPattern0.excluded
            return excluded == true
        end
    )
end
local function addServers(plan, ctx)
    local mode = plan.options.lsp_format or "never"
    local isKeptOut = ____exports.isExcluded(plan) or __TS__ArraySome(
        plan.blocked,
        function(____, ____bindingPattern0)
            local state
            local name
            name = ____bindingPattern0.name
            state = ____bindingPattern0.state
            local choice = plan.evidence[name]
            return state == "skipped" and choice ~= nil and (choice.skipped == nil or choice.keptOut == true)
        end
    )
    if mode == "never" or mode == "fallback" and (#plan.steps > 0 or isKeptOut) then
        return
    end
    if not hasServer({}, ctx, plan.options) then
        return
    end
    if mode == "prefer" then
        vim.list_extend(plan.unused, plan.steps)
        plan.steps = {}
    end
    table.insert(plan.steps, mode == "first" and 1 or #plan.steps + 1, ____exports.ALL_SERVERS)
end
function ____exports.planFormat(ctx, given, consent, select)
    if select == nil then
        select = selectFormatters
    end
    local selection = given.formatters == nil and select(documentOf(ctx)) or nil
    local options = __TS__ObjectAssign(
        {},
        settings.default_format_opts,
        optionsOf(selection and selection.entry or ({})),
        given
    )
    local plan = {
        options = options,
        steps = {},
        blocked = {},
        unused = {},
        unmet = {},
        evidence = selection and selection.evidence or ({})
    }
    resolveChoices(given.formatters or selection and selection.choices or ({}), ctx, plan, consent)
    vim.list_extend(plan.blocked, selection and selection.skipped or ({}))
    addServers(plan, ctx)
    return plan
end
return ____exports
