-- Generated from src/ by `make build`. Do not edit.
local ____adapters = require("preen.config.adapters")
local adapters = ____adapters.adapters
local ____state = require("preen.config.state")
local exposeTables = ____state.exposeTables
local settings = ____state.settings
local tables = ____state.tables
local ____install = require("preen.compat.install")
local offerCommands = ____install.offerCommands
local ____keys = require("preen.compat.keys")
local fieldOf = ____keys.fieldOf
local withAccessors = ____keys.withAccessors
local ____own_2Dmodule = require("preen.compat.own-module")
local ownModule = ____own_2Dmodule.ownModule
local ____options = require("preen.compat.conform.options")
local defaultOptions = ____options.defaultOptions
local formatOptions = ____options.formatOptions
local formatterList = ____options.formatterList
local setupOptions = ____options.setupOptions
local preen = require("preen.api")
local function queries()
    return require("preen.compat.conform.queries")
end
adapters.conform = {
    respell = function(kind, entry)
        local ____temp_0
        if kind == "formatter" then
            ____temp_0 = formatterList(entry)
        else
            ____temp_0 = nil
        end
        return ____temp_0
    end,
    builtin = function(kind, name) return kind == "formatter" and ownModule("conform.formatters", name) or nil end
}
vim.api.nvim_create_autocmd(
    "User",
    {
        group = vim.api.nvim_create_augroup("preen.conform", {}),
        pattern = {"PreenFormatterPre", "PreenFormatterPost"},
        nested = true,
        callback = function(____bindingPattern0)
            local data
            local match
            match = ____bindingPattern0.match
            data = ____bindingPattern0.data
            local ____data_1 = data
            local name = ____data_1.tool
            local failure = ____data_1.error
            local ____temp_2
            if failure == nil then
                ____temp_2 = nil
            else
                ____temp_2 = {message = (name .. " failed: ") .. failure}
            end
            local err = ____temp_2
            local pattern = match == "PreenFormatterPre" and "ConformFormatPre" or "ConformFormatPost"
            require("preen.report.activity").emit(pattern, {formatter = {name = name}, err = err})
        end
    }
)
local earlier = {}
local function setup(given)
    if given == nil then
        given = {}
    end
    if type(given) ~= "table" then
        preen.setup(given)
        return
    end
    local options = setupOptions(given)
    for ____, key in ipairs({"format_on_save", "format_after_save"}) do
        if earlier[key] == settings[key] then
            if options[key] == nil then
                options[key] = false
            end
        end
    end
    earlier = options
    if type(options.formatters_by_ft) == "table" then
        for filetype, entry in pairs(options.formatters_by_ft) do
            tables.formatters_by_ft[filetype] = entry
        end
        options.formatters_by_ft = nil
    end
    preen.setup(options)
    offerCommands()
end
local api = {
    setup = setup,
    format = function(opts, callback)
        return preen.format(
            formatOptions(opts),
            callback
        )
    end,
    format_lines = function(names, lines, opts, callback)
        return preen.format_lines(
            names,
            lines,
            formatOptions(opts),
            callback
        )
    end,
    formatexpr = function(opts)
        return preen.formatexpr(formatOptions(opts))
    end,
    list_formatters_for_buffer = function(bufnr)
        return queries().namesFor(bufnr)
    end,
    will_fallback_lsp = function(opts)
        return queries().fallsBackToServers(formatOptions(opts))
    end
}
local SAME_IN_PREEN = {
    "list_formatters",
    "list_formatters_to_run",
    "list_all_formatters",
    "get_formatter_info",
    "get_formatter_config"
}
for ____, name in ipairs(SAME_IN_PREEN) do
    api[name] = preen[name]
end
local shared = exposeTables({}, {"formatters_by_ft", "formatters"})
local ____exports = withAccessors(
    api,
    {
        formatters_by_ft = fieldOf(shared, "formatters_by_ft"),
        formatters = fieldOf(shared, "formatters"),
        notify_on_error = fieldOf(settings, "notify_on_error"),
        notify_no_formatters = fieldOf(settings, "notify_no_formatters"),
        default_format_opts = {
            get = function() return settings.default_format_opts end,
            set = function(value)
                local ____settings_5 = settings
                local ____defaultOptions_4 = defaultOptions
                local ____value_3 = value
                if ____value_3 == nil then
                    ____value_3 = {}
                end
                ____settings_5.default_format_opts = ____defaultOptions_4(____value_3)
            end
        }
    }
)
return ____exports
