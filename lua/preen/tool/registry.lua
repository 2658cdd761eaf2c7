-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____hooks = require("preen.config.hooks")
local hooks = ____hooks.hooks
local ____state = require("preen.config.state")
local tables = ____state.tables
local ____validate = require("preen.config.validate")
local fieldProblems = ____validate.fieldProblems
local missingField = ____validate.missingField
local ____document = require("preen.document.document")
local bufferFor = ____document.bufferFor
local ____notices = require("preen.report.notices")
local reportProblems = ____notices.reportProblems
local ____suggest = require("preen.text.suggest")
local didYouMean = ____suggest.didYouMean
local ____catalog = require("preen.tool.catalog")
local builtin = ____catalog.builtin
local builtinNames = ____catalog.builtinNames
local ____merge = require("preen.tool.merge")
local mergeTools = ____merge.mergeTools
local ____supplied = require("preen.tool.supplied")
local suppliedDefinition = ____supplied.suppliedDefinition
local suppliedTools = ____supplied.suppliedTools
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
function ____exports.toolNames(kind)
    local supplied = suppliedTools(
        kind,
        vim.api.nvim_get_current_buf()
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
    local ____temp_2
    if kind == "formatter" then
        local ____opt_0 = hooks.formatter
        ____temp_2 = ____opt_0 and ____opt_0(name)
    else
        ____temp_2 = nil
    end
    local own = ____temp_2 or builtin(kind, name) or suppliedDefinition(kind, name, subject)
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
        local ____mergeTools_4 = mergeTools
        local ____temp_3
        if inherit == false then
            ____temp_3 = nil
        else
            ____temp_3 = own
        end
        return ____mergeTools_4(____temp_3 or ({}), override)
    end
    if __TS__ArrayIncludes(heirs, inherit) then
        error(((((((kind .. "s.") .. name) .. ".inherit: \"") .. inherit) .. "\" inherits from \"") .. name) .. "\" in turn", 0)
    end
    local ____mergeTools_9 = mergeTools
    local ____builtin_result_8 = builtin(kind, inherit)
    if ____builtin_result_8 == nil then
        local ____define_7 = define
        local ____array_6 = __TS__SparseArrayNew(kind, inherit, subject)
        local ____array_5 = __TS__SparseArrayNew(unpack(heirs))
        __TS__SparseArrayPush(____array_5, name)
        __TS__SparseArrayPush(
            ____array_6,
            {__TS__SparseArraySpread(____array_5)}
        )
        ____builtin_result_8 = ____define_7(__TS__SparseArraySpread(____array_6))
    end
    return ____mergeTools_9(____builtin_result_8, override)
end
function ____exports.lookUp(kind, name, subject)
    local function own()
        return define(kind, name, subject, {})
    end
    local ok, definition = pcall(function()
        local ____temp_12
        if kind == "linter" then
            local ____opt_10 = hooks.linter
            ____temp_12 = ____opt_10 and ____opt_10(name, own)
        else
            ____temp_12 = nil
        end
        return ____temp_12 or own()
    end)
    if not ok then
        return {problem = definition}
    end
    local problem = missingField(kind, name, definition)
    return problem == nil and ({definition = definition}) or ({problem = problem})
end
return ____exports
