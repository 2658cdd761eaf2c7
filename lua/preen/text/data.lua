-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
____exports.MAX_NESTING = 40
function ____exports.isMap(data)
    return type(data) == "table" and data[1] == nil
end
function ____exports.valueAt(data, path)
    local value = data
    for key in string.gmatch(path, "[^.]+") do
        local ____isMap_result_0
        if ____exports.isMap(value) then
            ____isMap_result_0 = value[key]
        else
            ____isMap_result_0 = nil
        end
        value = ____isMap_result_0
    end
    return value
end
function ____exports.itemsOf(data)
    if data == nil or data == "" or ____exports.isMap(data) then
        return {}
    end
    return type(data) == "table" and data or ({data})
end
function ____exports.stringsOf(data)
    return __TS__ArrayFlatMap(
        ____exports.itemsOf(data),
        function(____, item) return type(item) == "table" and ({}) or ({tostring(item)}) end
    )
end
function ____exports.stringOf(data)
    local ____temp_1
    if data == nil or data == "" or type(data) == "table" then
        ____temp_1 = nil
    else
        ____temp_1 = tostring(data)
    end
    return ____temp_1
end
function ____exports.entriesOf(data)
    if not ____exports.isMap(data) then
        return {}
    end
    local keys = vim.tbl_keys(data)
    table.sort(keys)
    return __TS__ArrayMap(
        keys,
        function(____, key)
            local ____key_3 = key
            local ____data_key_2 = data[key]
            if ____data_key_2 == nil then
                ____data_key_2 = ""
            end
            return {____key_3, ____data_key_2}
        end
    )
end
return ____exports
