-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.BOOLEAN = {expects = "true or false", types = {boolean = true}}
____exports.STRING = {expects = "a string", types = {string = true}}
____exports.TABLE = {expects = "a table", types = {table = true}}
____exports.FUNCTION = {expects = "a function", types = {["function"] = true}}
____exports.NUMBER = {
    expects = "a number, 0 or more",
    types = {number = function(value) return value >= 0 end}
}
function ____exports.callable()
    return ____exports.FUNCTION
end
function ____exports.withDefault(____bindingPattern0, value)
    local types
    local expects
    expects = ____bindingPattern0.expects
    types = ____bindingPattern0.types
    return {expects = expects, types = types, default = value}
end
function ____exports.defaultsOf(fields)
    local values = {}
    for key, shape in pairs(fields) do
        values[key] = shape.default
    end
    return values
end
function ____exports.check(shape, value, path, problems)
    if problems == nil then
        problems = {}
    end
    if value == nil then
        return problems
    end
    local ____shape_types_type_result_1 = shape.types[type(value)]
    if ____shape_types_type_result_1 == nil then
        local ____vim_is_callable_result_0
        if vim.is_callable(value) then
            ____vim_is_callable_result_0 = shape.types["function"]
        else
            ____vim_is_callable_result_0 = nil
        end
        ____shape_types_type_result_1 = ____vim_is_callable_result_0
    end
    local inspect = ____shape_types_type_result_1
    if inspect == true or (inspect and inspect(value, path, problems)) == true then
        return problems
    end
    local shown = (type(value) == "table" or type(value) == "function") and "a " .. type(value) or vim.inspect(value)
    problems[#problems + 1] = {message = (((path .. ": expected ") .. shape.expects) .. ", got ") .. shown}
    return problems
end
function ____exports.either(...)
    local shapes = {...}
    local types = {}
    local names = {}
    for ____, shape in ipairs(shapes) do
        names[#names + 1] = shape.expects
        for name, inspect in pairs(shape.types) do
            types[name] = inspect
        end
    end
    return {
        expects = table.concat(names, ", or "),
        types = types
    }
end
function ____exports.choice(...)
    local values = {...}
    local function accepts(value)
        return vim.list_contains(values, value)
    end
    local expects = ("one of \"" .. table.concat(values, "\", \"")) .. "\""
    return {
        expects = expects,
        types = {[type(values[1])] = accepts}
    }
end
function ____exports.mapOf(shape)
    local function inspect(map, path, problems)
        for key, value in pairs(map) do
            ____exports.check(shape, value, (path .. ".") .. key, problems)
        end
        return true
    end
    return {expects = "a table", types = {table = inspect}}
end
function ____exports.record(fields, ____bindingPattern0)
    if ____bindingPattern0 == nil then
        ____bindingPattern0 = {}
    end
    local open
    local expects
    local items
    items = ____bindingPattern0.items
    expects = ____bindingPattern0.expects
    open = ____bindingPattern0.open
    local function inspect(value, path, problems)
        for key, entry in pairs(value) do
            do
                if type(key) == "number" then
                    if items == nil then
                        return false
                    end
                    ____exports.check(
                        items,
                        entry,
                        ((path .. "[") .. tostring(key)) .. "]",
                        problems
                    )
                    goto __continue21
                end
                local name = tostring(key)
                local field = fields[name]
                local fieldPath = path == "" and name or (path .. ".") .. name
                if field ~= nil then
                    ____exports.check(field, entry, fieldPath, problems)
                    goto __continue21
                end
                local hint = require("preen.text.suggest").didYouMean(
                    name,
                    vim.tbl_keys(fields)
                )
                if open ~= true or hint ~= "" then
                    problems[#problems + 1] = {message = (fieldPath .. ": unknown option") .. hint, unknownKey = true}
                end
            end
            ::__continue21::
        end
        return true
    end
    return {expects = expects or "a table of options", types = {table = inspect}}
end
function ____exports.listOf(items, expects)
    return ____exports.record({}, {items = items, expects = expects})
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
