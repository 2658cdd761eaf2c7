-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____options = require("preen.config.options")
local SETTING_FIELDS = ____options.SETTING_FIELDS
local TABLE_FIELDS = ____options.TABLE_FIELDS
local function defaultsOf(fields)
    local values = {}
    for key, shape in pairs(fields) do
        values[key] = shape.default
    end
    return values
end
____exports.tables = defaultsOf(TABLE_FIELDS)
____exports.settings = defaultsOf(SETTING_FIELDS)
function ____exports.exposeTables(module, names)
    local exposed = {}
    for ____, name in ipairs(names) do
        exposed[name] = true
    end
    local shared = ____exports.tables
    return setmetatable(
        module,
        {
            __index = function(self, key)
                local ____temp_0
                if exposed[key] == true then
                    ____temp_0 = shared[key]
                else
                    ____temp_0 = nil
                end
                return ____temp_0
            end,
            __newindex = function(self, key, value)
                if exposed[key] ~= true then
                    rawset(self, key, value)
                elseif value == nil or type(value) == "table" then
                    local ____key_2 = key
                    local ____value_1 = value
                    if ____value_1 == nil then
                        ____value_1 = {}
                    end
                    shared[____key_2] = ____value_1
                else
                    error(
                        (("preen: " .. key) .. ": expected a table, got ") .. type(value),
                        2
                    )
                end
            end
        }
    )
end
return ____exports
