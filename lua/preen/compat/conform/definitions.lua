-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____options = require("preen.config.options")
local DEFAULT_FORMAT_FIELDS = ____options.DEFAULT_FORMAT_FIELDS
local ____state = require("preen.config.state")
local tables = ____state.tables
local ____log = require("preen.report.log")
local log = ____log.log
local ____catalog = require("preen.tool.catalog")
local builtin = ____catalog.builtin
local ____context = require("preen.tool.context")
local contextFor = ____context.contextFor
local ____own_2Dmodule = require("preen.compat.own-module")
local ownModule = ____own_2Dmodule.ownModule
local ____replaced = require("preen.compat.replaced")
local replacement = ____replaced.replacement
local ____builtins = require("preen.compat.conform.builtins")
local editedBuiltin = ____builtins.editedBuiltin
local ____options = require("preen.compat.conform.options")
local respell = ____options.respell
function ____exports.formatterNamed(name)
    return ownModule("conform.formatters", name) or editedBuiltin(name)
end
local function isKnown(name)
    local isSupplied = (string.find(name, ":", 1, true)) ~= nil
    if isSupplied or (tables.formatters[name] or builtin("formatter", name) or ____exports.formatterNamed(name)) ~= nil then
        return true
    end
    log(1, ("the unknown formatter \"" .. name) .. "\" is passed over")
    return false
end
function ____exports.formatterList(given)
    if type(given) ~= "table" then
        return given
    end
    local function known(choices)
        local kept = __TS__ArrayFilter(
            choices,
            function(____, choice) return type(choice) ~= "string" or isKnown(choice) end
        )
        return #kept == 0 and choices or kept
    end
    local choices = __TS__ArrayMap(
        known(vim.list_extend({}, given)),
        function(____, each) return vim.islist(each) and known(each) or each end
    )
    return vim.list_extend(
        respell(given, DEFAULT_FORMAT_FIELDS),
        choices
    )
end
local function withReplacedCommand(name, formatter)
    local build = replacement("conform.runner", "build_cmd")
    if build == nil or formatter.command == nil then
        return formatter
    end
    local function argv(ctx)
        return build(
            name,
            contextFor(build, ctx),
            formatter
        )
    end
    local function args(_self, ctx)
        return __TS__ArraySlice(
            argv(ctx),
            1
        )
    end
    local ____formatter_1 = formatter
    local function ____temp_2(_self, ctx)
        return argv(ctx)[1]
    end
    local ____args_3 = args
    local ____temp_0
    if formatter.range_args == nil then
        ____temp_0 = nil
    else
        ____temp_0 = args
    end
    return __TS__ObjectAssign({}, ____formatter_1, {command = ____temp_2, args = ____args_3, range_args = ____temp_0})
end
function ____exports.amended(name, define, buffer)
    local isReplaced = replacement("conform", "get_formatter_config") ~= nil
    local ____isReplaced_4
    if isReplaced then
        ____isReplaced_4 = require("preen.compat.conform.queries").replacedConfig(name, buffer)
    else
        ____isReplaced_4 = nil
    end
    local config = ____isReplaced_4
    return withReplacedCommand(
        name,
        config or define()
    )
end
return ____exports
