-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____options = require("preen.config.options")
local SETUP_FIELDS = ____options.SETUP_FIELDS
local ____shape = require("preen.config.shape")
local check = ____shape.check
local isUsable = ____shape.isUsable
local record = ____shape.record
local TABLE = ____shape.TABLE
local ____state = require("preen.config.state")
local settings = ____state.settings
local tables = ____state.tables
local SETUP = record(SETUP_FIELDS)
function ____exports.applyOptions(options)
    local problems = check(TABLE, options, "setup")
    if #problems > 0 then
        return problems
    end
    for key, value in pairs(options) do
        local found = check(
            SETUP,
            {[key] = value},
            type(key) == "string" and "" or "setup"
        )
        vim.list_extend(problems, found)
        local toolTable = tables[key]
        if toolTable ~= nil and type(value) == "table" then
            for name, entry in pairs(value) do
                toolTable[name] = entry
            end
        elseif SETUP_FIELDS[key] ~= nil and isUsable(found) then
            local current = settings
            local merges = key == "default_format_opts" or key == "sources"
            current[key] = merges and vim.tbl_extend("force", current[key], value) or value
        end
    end
    return problems
end
return ____exports
