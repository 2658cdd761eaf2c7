-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____adapters = require("preen.config.adapters")
local adapters = ____adapters.adapters
local ____state = require("preen.config.state")
local tables = ____state.tables
local ____validate = require("preen.config.validate")
local fieldProblems = ____validate.fieldProblems
local missingField = ____validate.missingField
local ____document = require("preen.document.document")
local bufferFor = ____document.bufferFor
local toDocument = ____document.toDocument
local ____notices = require("preen.report.notices")
local reportProblems = ____notices.reportProblems
local ____suggest = require("preen.text.suggest")
local didYouMean = ____suggest.didYouMean
local ____catalog = require("preen.tool.catalog")
local builtin = ____catalog.builtin
local builtinNames = ____catalog.builtinNames
local ____merge = require("preen.tool.merge")
local mergeTools = ____merge.mergeTools
function ____exports.forBuffer(entry, subject, path)
    if type(entry) ~= "function" then
        return entry
    end
    local ok, value = pcall(
        entry,
        bufferFor(subject)
    )
    if not ok then
        error((path .. " failed: ") .. value, 0)
    end
    return value
end
function ____exports.askAdapters(ask)
    for ____, adapter in pairs(adapters) do
        local answer = ask(adapter)
        if answer ~= nil then
            return answer
        end
    end
    return nil
end
function ____exports.suppliedBy(adapter, kind, subject)
    local counts = {}
    local ____opt_2 = adapters[adapter]
    local ____opt_0 = ____opt_2 and ____opt_2.tools
    return __TS__ArrayMap(
        ____opt_0 and ____opt_0(
            kind,
            toDocument(subject)
        ) or ({}),
        function(____, ____bindingPattern0)
            local define
            local label
            label = ____bindingPattern0.label
            define = ____bindingPattern0.define
            local count = (counts[label] or 0) + 1
            counts[label] = count
            return {
                label = ((adapter .. ":") .. label) .. (count == 1 and "" or "#" .. tostring(count)),
                define = define
            }
        end
    )
end
local function suppliedDefinition(kind, name, subject)
    local ____opt_4 = __TS__ArrayFind(
        ____exports.suppliedBy((string.match(name, "^([^:]+):")) or "", kind, subject),
        function(____, ____bindingPattern0)
            local label
            label = ____bindingPattern0.label
            return label == name
        end
    )
    return ____opt_4 and ____opt_4.define()
end
local function baseOf(kind, name)
    return ____exports.askAdapters(function(adapter)
        local ____opt_6 = adapter.builtin
        return ____opt_6 and ____opt_6(kind, name)
    end) or builtin(kind, name)
end
function ____exports.toolNames(kind)
    local supplied = __TS__ArrayFlatMap(
        vim.tbl_keys(adapters),
        function(____, adapter) return __TS__ArrayMap(
            ____exports.suppliedBy(adapter, kind, 0),
            function(____, ____bindingPattern0)
                local label
                label = ____bindingPattern0.label
                return label
            end
        ) end
    )
    return vim.list_extend(
        vim.list_extend(
            builtinNames(kind),
            vim.tbl_keys(tables[kind .. "s"])
        ),
        supplied
    )
end
local function unknown(kind, name)
    local hint = didYouMean(
        name,
        __TS__ArrayFilter(
            ____exports.toolNames(kind),
            function(____, known) return known ~= name end
        )
    )
    return (((("unknown " .. kind) .. " \"") .. name) .. "\"") .. (hint == "" and (("; define it in " .. kind) .. "s.") .. name or hint)
end
local function define(kind, name, subject, heirs)
    local own = baseOf(kind, name) or suppliedDefinition(kind, name, subject)
    local override = ____exports.forBuffer(tables[kind .. "s"][name], subject, (kind .. "s.") .. name)
    if override == nil then
        if own == nil then
            error(
                unknown(kind, name),
                0
            )
        end
        return mergeTools({}, own)
    end
    local wrong = reportProblems(fieldProblems(kind, name, override))
    if wrong ~= nil then
        error(wrong, 0)
    end
    local inherit = override.inherit
    if type(inherit) ~= "string" or inherit == name then
        local ____mergeTools_9 = mergeTools
        local ____temp_8
        if inherit == false then
            ____temp_8 = nil
        else
            ____temp_8 = own
        end
        return ____mergeTools_9(____temp_8 or ({}), override)
    end
    if __TS__ArrayIncludes(heirs, inherit) then
        error(((((((kind .. "s.") .. name) .. ".inherit: \"") .. inherit) .. "\" inherits from \"") .. name) .. "\" in turn", 0)
    end
    local ____mergeTools_14 = mergeTools
    local ____baseOf_result_13 = baseOf(kind, inherit)
    if ____baseOf_result_13 == nil then
        local ____define_12 = define
        local ____array_11 = __TS__SparseArrayNew(kind, inherit, subject)
        local ____array_10 = __TS__SparseArrayNew(unpack(heirs))
        __TS__SparseArrayPush(____array_10, name)
        __TS__SparseArrayPush(
            ____array_11,
            {__TS__SparseArraySpread(____array_10)}
        )
        ____baseOf_result_13 = ____define_12(__TS__SparseArraySpread(____array_11))
    end
    return ____mergeTools_14(____baseOf_result_13, override)
end
function ____exports.lookUp(kind, name, subject)
    local function own()
        return define(kind, name, subject, {})
    end
    local ok, definition = pcall(function() return ____exports.askAdapters(function(adapter)
        local ____opt_15 = adapter.amend
        return ____opt_15 and ____opt_15(
            kind,
            name,
            own,
            toDocument(subject)
        )
    end) or own() end)
    if not ok then
        return {problem = definition}
    end
    local problem = missingField(kind, name, definition)
    return problem == nil and ({definition = definition}) or ({problem = problem})
end
function ____exports.peekAt(kind, name, subject)
    local isUnchanged = tables[kind .. "s"][name] == nil and vim.tbl_isempty(adapters)
    local ____isUnchanged_17
    if isUnchanged then
        ____isUnchanged_17 = builtin(kind, name)
    else
        ____isUnchanged_17 = ____exports.lookUp(kind, name, subject).definition
    end
    return ____isUnchanged_17
end
return ____exports
