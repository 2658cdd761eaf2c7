-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____sources = require("preen.server.sources")
local builtinSource = ____sources.builtinSource
local ____context = require("preen.tool.context")
local contextOf = ____context.contextOf
local ____held_2Dnotice = require("preen.tool.held-notice")
local announceHeld = ____held_2Dnotice.announceHeld
local ____resolve = require("preen.tool.resolve")
local resolveDefinition = ____resolve.resolveDefinition
local ____lua = require("preen.util.lua")
local truthy = ____lua.truthy
local ____generator = require("preen.compat.null-ls.generator")
local prepareGenerator = ____generator.prepareGenerator
local ____methods = require("preen.compat.null-ls.methods")
local METHODS = ____methods.METHODS
local ____params = require("preen.compat.null-ls.params")
local paramsFor = ____params.paramsFor
local requestParams = ____params.requestParams
local ____program = require("preen.compat.null-ls.program")
local DEFAULT_TIMEOUT_MS = ____program.DEFAULT_TIMEOUT_MS
local timeoutOf = ____program.timeoutOf
local ____shape = require("preen.compat.null-ls.shape")
local methodsOf = ____shape.methodsOf
local OWN_SOURCES = {
    gomodifytags = function() return require("preen.compat.null-ls.sources.go").gomodifytags end,
    impl = function() return require("preen.compat.null-ls.sources.go").impl end,
    luasnip = function() return require("preen.compat.null-ls.sources.snippets").luasnip end,
    nvim_snippets = function() return require("preen.compat.null-ls.sources.snippets").nvimSnippets end,
    proselint = function() return require("preen.compat.null-ls.sources.fixes").proselint end,
    refactoring = function() return require("preen.compat.null-ls.sources.syntax-tree").refactoring end,
    statix = function() return require("preen.compat.null-ls.sources.fixes").statix end,
    ts_node_action = function() return require("preen.compat.null-ls.sources.syntax-tree").nodeActions end,
    vsnip = function() return require("preen.compat.null-ls.sources.snippets").vsnip end
}
local function paramsOf(source, method, request)
    return function(ctx) return __TS__ObjectAssign(
        {},
        paramsFor(source, method, ctx, request.lines),
        requestParams(request)
    ) end
end
local function generated(name, source, method, request)
    local ctx = contextOf(request.buf)
    local ____prepareGenerator_result_0 = prepareGenerator(
        source,
        paramsOf(source, method, request)
    )
    local tool = ____prepareGenerator_result_0.tool
    local generate = ____prepareGenerator_result_0.generate
    tool.lint = function() return {} end
    local resolved = resolveDefinition(
        "formatter",
        name,
        tool,
        ctx,
        "incidental"
    )
    if resolved.state == "ready" then
        return generate(resolved.definition, ctx, request.lines)
    end
    if resolved.state == "held" then
        announceHeld(resolved, ctx)
    elseif resolved.state ~= "skipped" then
        error(resolved.reason, 0)
    end
    return {}
end
local function customSource(name, source)
    local function feature(method, read)
        return __TS__ArrayIncludes(
            methodsOf(source),
            method
        ) and (function(request) return read(generated(name, source, method, request)) end) or nil
    end
    local completion = feature(
        METHODS.COMPLETION,
        function(lists) return __TS__ArrayFlatMap(
            lists,
            function(____, ____bindingPattern0)
                local items
                items = ____bindingPattern0.items
                if items == nil then
                    items = {}
                end
                return items
            end
        ) end
    )
    return {
        code_actions = feature(
            METHODS.CODE_ACTION,
            function(actions) return actions end
        ),
        hover = feature(
            METHODS.HOVER,
            function(lines) return lines end
        ),
        completion = completion,
        trigger_characters = {".", ":", "-"}
    }
end
local function fromCatalog(name, source)
    local ____opt_1 = OWN_SOURCES[name]
    local own = ____opt_1 and ____opt_1() or builtinSource(name) or ({})
    local ____source_3 = source
    local condition = ____source_3.runtime_condition
    local filter = ____source_3.filter
    local config = ____source_3.config
    local function isWanted(action)
        return truthy(filter == nil or filter(action)) and truthy((config and config.filter_actions) == nil or config.filter_actions(action.title))
    end
    local function answer(method, ask, refine)
        local ____temp_8
        if ask == nil then
            ____temp_8 = nil
        else
            ____temp_8 = function(request)
                local skips = condition ~= nil and not truthy(condition(paramsOf(source, method, request)(contextOf(request.buf))))
                local ____skips_6
                if skips then
                    ____skips_6 = nil
                else
                    ____skips_6 = ask(
                        request,
                        function() return nil end
                    )
                end
                local given = ____skips_6
                local ____temp_7
                if given == nil then
                    ____temp_7 = nil
                else
                    ____temp_7 = refine(given)
                end
                return ____temp_7
            end
        end
        return ____temp_8
    end
    return {
        condition = own.condition,
        code_actions = answer(
            METHODS.CODE_ACTION,
            own.code_actions,
            function(all) return __TS__ArrayFilter(
                all,
                function(____, each) return isWanted(each) end
            ) end
        ),
        hover = answer(
            METHODS.HOVER,
            own.hover,
            function(text) return text end
        ),
        completion = answer(
            METHODS.COMPLETION,
            own.completion,
            function(items) return __TS__ArrayFilter(
                items,
                function(____, item) return truthy(filter == nil or filter(item)) end
            ) end
        )
    }
end
function ____exports.defineSource(name, source)
    local defined = source._builtin == nil and customSource(name, source) or fromCatalog(source._builtin, source)
    local ____timeoutOf_11 = timeoutOf
    local ____opt_9 = source.generator
    return __TS__ObjectAssign(
        {},
        defined,
        {timeout_ms = ____timeoutOf_11(__TS__ObjectAssign({}, ____opt_9 and ____opt_9.opts, source)) or DEFAULT_TIMEOUT_MS}
    )
end
return ____exports
