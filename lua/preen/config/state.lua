-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.tables = {formatters_by_ft = {}, formatters = {}, linters_by_ft = {}, linters = {}}
____exports.settings = {
    default_format_opts = {},
    format_on_save = false,
    format_after_save = false,
    format_ahead = false,
    format_ahead_delay_ms = 150,
    notify_on_error = true,
    notify_no_formatters = true,
    lint_on = true,
    lint_debounce_ms = 200,
    lint_timeout_ms = 120000,
    max_findings = 10000,
    max_output_bytes = 64 * 2 ^ 20,
    max_file_bytes = 32 * 2 ^ 20,
    auto = false,
    server = true,
    sources = {},
    trust = true,
    log_level = 3
}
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
