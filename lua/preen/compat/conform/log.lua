-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____state = require("preen.config.state")
local settings = ____state.settings
local ____log = require("preen.report.log")
local log = ____log.log
local logPath = ____log.logPath
local ____keys = require("preen.compat.keys")
local fieldOf = ____keys.fieldOf
local withAccessors = ____keys.withAccessors
local function writer(level)
    return function(format, ...)
        local values = {...}
        local shown = __TS__ArrayMap(
            values,
            function(____, value) return type(value) == "table" and vim.inspect(value) or value end
        )
        local ok, message = pcall(
            string.format,
            format,
            unpack(shown)
        )
        log(level, ok and message or format)
    end
end
local ____exports = withAccessors(
    {
        get_logfile = logPath,
        log = function(level, format, ...)
            writer(level)(format, ...)
        end,
        trace = writer(0),
        debug = writer(1),
        info = writer(2),
        warn = writer(3),
        error = writer(4)
    },
    {level = fieldOf(settings, "log_level")}
)
return ____exports
