-- Generated from src/ by `make build`. Do not edit.
local ____state = require("preen.config.state")
local exposeTables = ____state.exposeTables
local function setup()
    return require("preen.setup")
end
local function describe()
    return require("preen.format.describe")
end
local function activity()
    return require("preen.report.activity")
end
local api = {
    setup = function(opts)
        setup().setup(opts or ({}))
    end,
    format = function(opts, callback)
        local ____require_result_0 = require("preen.format.run")
        local formatBuffer = ____require_result_0.formatBuffer
        return formatBuffer(
            opts or ({}),
            function(failure, didEdit) return callback and callback(failure, didEdit) end
        ) ~= nil
    end,
    format_lines = function(names, lines, opts, callback) return require("preen.format.lines").formatLines(names, lines, opts or ({}), callback) end,
    formatexpr = function(opts) return require("preen.format.formatexpr").formatexpr(opts or ({})) end,
    list_formatters = function(bufnr) return describe().availableFormatters(bufnr) end,
    list_formatters_to_run = function(bufnr) return describe().formattersToRun(bufnr) end,
    list_all_formatters = function() return describe().allFormatters() end,
    get_formatter_info = function(name, bufnr) return describe().formatterInfo(name, bufnr) end,
    get_formatter_config = function(name, bufnr) return describe().formatterConfig(name, bufnr) end,
    try_lint = function(names, opts)
        if vim.fn.exists("#preen.server") == 0 then
            setup().watchForServer()
        end
        require("preen.lint.run").lintBuffer(names, opts or ({}))
    end,
    get_running = function(bufnr) return activity().runningTools(bufnr, "linter") end,
    get_namespace = function(name) return require("preen.lint.publish").namespaceOf(name) end,
    status = function(bufnr) return activity().statusText(bufnr or 0) end
}
local ____exports = exposeTables(api, {"formatters_by_ft", "formatters", "linters_by_ft", "linters"})
return ____exports
