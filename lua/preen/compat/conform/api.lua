-- Generated from src/ by `make build`. Do not edit.
local ____state = require("preen.config.state")
local exposeTables = ____state.exposeTables
local settings = ____state.settings
local tables = ____state.tables
local ____install = require("preen.compat.install")
local offerCommands = ____install.offerCommands
local ____keys = require("preen.compat.keys")
local fieldOf = ____keys.fieldOf
local withAccessors = ____keys.withAccessors
local ____options = require("preen.compat.conform.options")
local defaultOptions = ____options.defaultOptions
local formatOptions = ____options.formatOptions
local setupOptions = ____options.setupOptions
local preen = require("preen.api")
local function calls()
    return require("preen.compat.conform.calls")
end
local function queries()
    return require("preen.compat.conform.queries")
end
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
            local ____data_0 = data
            local name = ____data_0.tool
            local failure = ____data_0.error
            local ____temp_1
            if failure == nil then
                ____temp_1 = nil
            else
                ____temp_1 = require("preen.compat.conform.errors").toError((name .. " failed: ") .. failure)
            end
            local err = ____temp_1
            local pattern = match == "PreenFormatterPre" and "ConformFormatPre" or "ConformFormatPost"
            require("preen.report.activity").emit(pattern, {formatter = {name = name}, err = err})
        end
    }
)
local function watchSaves(____bindingPattern0)
    local after
    local before
    before = ____bindingPattern0.format_on_save
    after = ____bindingPattern0.format_after_save
    local group = vim.api.nvim_create_augroup("Conform", {})
    local function callback(event)
        if require("preen.compat.conform.redirect").savesAreRedirected() then
            calls().formatForSave(event)
        end
    end
    if type(before) == "function" then
        vim.api.nvim_create_autocmd("BufWritePre", {group = group, callback = callback})
    end
    if type(after) == "function" then
        vim.api.nvim_create_autocmd("BufWritePost", {group = group, callback = callback, nested = true})
    end
end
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
    watchSaves(options)
    offerCommands()
end
local api = {
    setup = setup,
    format = function(opts, callback)
        return calls().format(
            formatOptions(opts),
            callback
        )
    end,
    format_lines = function(names, lines, opts, callback)
        return calls().formatList(
            names,
            lines,
            formatOptions(opts),
            callback
        )
    end,
    formatexpr = function(opts)
        return calls().formatRange(formatOptions(opts))
    end,
    list_formatters_for_buffer = function(bufnr)
        return queries().namesFor(bufnr)
    end,
    resolve_formatters = function(names, bufnr, warns, onlyFirst)
        return queries().availableAmong(names, bufnr, warns, onlyFirst)
    end,
    list_formatters = function(bufnr)
        return (queries().toRun({bufnr = bufnr, stop_after_first = false, lsp_format = "never"}))
    end,
    list_formatters_to_run = function(bufnr)
        return queries().toRun({bufnr = bufnr})
    end,
    list_all_formatters = function()
        return preen.list_all_formatters()
    end,
    get_formatter_info = function(name, bufnr)
        return preen.get_formatter_info(name, bufnr)
    end,
    get_formatter_config = function(name, bufnr)
        return queries().configOf(name, bufnr)
    end,
    will_fallback_lsp = function(opts)
        return queries().fallsBackToServers(formatOptions(opts))
    end
}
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
                local ____settings_4 = settings
                local ____defaultOptions_3 = defaultOptions
                local ____value_2 = value
                if ____value_2 == nil then
                    ____value_2 = {}
                end
                ____settings_4.default_format_opts = ____defaultOptions_3(____value_2)
            end
        }
    }
)
return ____exports
