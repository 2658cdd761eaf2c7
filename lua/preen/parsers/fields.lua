-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectRest = ____lualib.__TS__ObjectRest
local ____exports = {}
local asList
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local fromJsonLines = ____json.fromJsonLines
function asList(value)
    return (vim.islist(value) or vim.tbl_isempty(value)) and value or ({value})
end
local function follow(value, steps, from)
    local step = steps[from + 1]
    if step == nil then
        return value
    end
    if type(value) ~= "table" then
        return nil
    end
    if step ~= "*" then
        local ____follow_1 = follow
        local ____value_step_0 = value[step]
        if ____value_step_0 == nil then
            ____value_step_0 = value[tonumber(step) or step]
        end
        return ____follow_1(____value_step_0, steps, from + 1)
    end
    local gathered = {}
    for ____, entry in pairs(value) do
        local found = follow(entry, steps, from + 1)
        if found ~= nil then
            vim.list_extend(
                gathered,
                asList(found)
            )
        end
    end
    return gathered
end
local function getter(field)
    if type(field) ~= "string" then
        return field
    end
    local steps = vim.split(field, ".", {plain = true})
    return function(item) return follow(item, steps, 0) end
end
function ____exports.fromFields(map)
    local ____map_2 = map
    local items = ____map_2.items
    local json_lines = ____map_2.json_lines
    local fields = __TS__ObjectRest(____map_2, {items = true, json_lines = true})
    local getters = {}
    for key, field in pairs(fields) do
        getters[key] = getter(field)
    end
    local ____temp_3
    if items == nil then
        ____temp_3 = nil
    else
        ____temp_3 = getter(items)
    end
    local getItems = ____temp_3
    local function read(report)
        local ____asList_6 = asList
        local ____temp_4
        if getItems == nil then
            ____temp_4 = report
        else
            ____temp_4 = getItems(report)
        end
        local ____temp_4_5 = ____temp_4
        if ____temp_4_5 == nil then
            ____temp_4_5 = {}
        end
        local list = ____asList_6(____temp_4_5)
        local findings = collect(
            list,
            function(item)
                local finding = {}
                for key, get in pairs(getters) do
                    finding[key] = get(item)
                end
                local ____temp_7
                if finding.message == nil then
                    ____temp_7 = nil
                else
                    ____temp_7 = finding
                end
                return ____temp_7
            end
        )
        return findings
    end
    return json_lines == true and fromJsonLines(read) or fromJson(read)
end
return ____exports
