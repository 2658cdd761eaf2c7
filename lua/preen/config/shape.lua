-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local forType, fits
function forType(shape, name)
    local found = shape.type == name and shape or nil
    for ____, alternative in ipairs(shape.alternatives or ({})) do
        found = forType(alternative, name) or found
    end
    return found
end
function fits(shape, value, path, problems)
    local ____shape_0 = shape
    local test = ____shape_0.test
    local values = ____shape_0.values
    local fields = ____shape_0.fields
    local items = ____shape_0.items
    local entries = ____shape_0.entries
    if test ~= nil then
        return test(value)
    end
    if values ~= nil then
        return vim.list_contains(values, value)
    end
    if (fields or entries) == nil then
        return true
    end
    for key, entry in pairs(value) do
        local isItem = entries == nil and type(key) == "number"
        local name = tostring(key)
        local ____entries_4 = entries
        if ____entries_4 == nil then
            local ____isItem_3
            if isItem then
                ____isItem_3 = items
            else
                ____isItem_3 = fields and fields[name]
            end
            ____entries_4 = ____isItem_3
        end
        local field = ____entries_4
        local fieldPath = isItem and ((path .. "[") .. name) .. "]" or (path == "" and name or (path .. ".") .. name)
        if field ~= nil then
            ____exports.check(field, entry, fieldPath, problems)
        elseif isItem then
            return false
        else
            vim.list_extend(
                problems,
                require("preen.config.problems").unknownKey(shape, name, fieldPath)
            )
        end
    end
    return true
end
function ____exports.check(shape, value, path, problems)
    if problems == nil then
        problems = {}
    end
    if value == nil then
        return problems
    end
    local ____forType_result_6 = forType(
        shape,
        type(value)
    )
    if ____forType_result_6 == nil then
        local ____vim_is_callable_result_5
        if vim.is_callable(value) then
            ____vim_is_callable_result_5 = forType(shape, "function")
        else
            ____vim_is_callable_result_5 = nil
        end
        ____forType_result_6 = ____vim_is_callable_result_5
    end
    local own = ____forType_result_6
    if own == nil or not fits(own, value, path, problems) then
        problems[#problems + 1] = require("preen.config.problems").misfit(shape, value, path)
    end
    return problems
end
____exports.BOOLEAN = {type = "boolean", expects = "true or false"}
____exports.STRING = {type = "string"}
____exports.TABLE = {type = "table"}
____exports.FUNCTION = {type = "function"}
____exports.NUMBER = {
    type = "number",
    expects = "a number, 0 or more",
    test = function(value) return value >= 0 end
}
function ____exports.withDefault(shape, value)
    return {alternatives = {shape}, default = value}
end
function ____exports.either(...)
    local alternatives = {...}
    return {alternatives = alternatives}
end
function ____exports.choice(...)
    local values = {...}
    return {
        type = type(values[1]),
        values = values
    }
end
function ____exports.mapOf(entries)
    return {type = "table", entries = entries}
end
function ____exports.record(fields, more)
    if more == nil then
        more = {}
    end
    return {
        type = "table",
        fields = fields,
        items = more.items,
        expects = more.expects,
        open = more.open
    }
end
function ____exports.listOf(items, expects)
    return {type = "table", fields = {}, items = items, expects = expects}
end
function ____exports.isUsable(problems)
    for ____, problem in ipairs(problems) do
        if problem.unknownKey ~= true then
            return false
        end
    end
    return true
end
return ____exports
