-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlat = ____lualib.__TS__ArrayFlat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____snapshot = require("preen.buffer.snapshot")
local bufferNumber = ____snapshot.bufferNumber
local ____options = require("preen.config.options")
local DEFAULT_FORMAT_FIELDS = ____options.DEFAULT_FORMAT_FIELDS
local ____state = require("preen.config.state")
local settings = ____state.settings
local ____describe = require("preen.format.describe")
local formatterConfig = ____describe.formatterConfig
local formatterInfo = ____describe.formatterInfo
local ____plan = require("preen.format.plan")
local ALL_SERVERS = ____plan.ALL_SERVERS
local planFormat = ____plan.planFormat
local ____notices = require("preen.report.notices")
local notifyOnce = ____notices.notifyOnce
local ____context = require("preen.tool.context")
local contextOf = ____context.contextOf
local withRange = ____context.withRange
local ____select = require("preen.tool.select")
local selectFormatters = ____select.selectFormatters
local ____keys = require("preen.compat.keys")
local knownKeys = ____keys.knownKeys
local ____replaced = require("preen.compat.replaced")
local replacement = ____replaced.replacement
local ____builtins = require("preen.compat.conform.builtins")
local shownCwd = ____builtins.shownCwd
local ____redirect = require("preen.compat.conform.redirect")
local choosesOtherwise = ____redirect.choosesOtherwise
function ____exports.namesFor(bufnr)
    return __TS__ArrayFlat(selectFormatters(bufferNumber(bufnr)).choices)
end
local merging = false
function ____exports.configOf(name, bufnr)
    local before = merging
    merging = true
    local config = formatterConfig(name, bufnr)
    merging = before
    local ____temp_0
    if config == nil then
        ____temp_0 = nil
    else
        ____temp_0 = __TS__ObjectAssign(
            {},
            config,
            {cwd = shownCwd(config)}
        )
    end
    return ____temp_0
end
function ____exports.replacedConfig(name, buffer)
    local ____merging_1
    if merging then
        ____merging_1 = nil
    else
        ____merging_1 = replacement("conform", "get_formatter_config")
    end
    local replaced = ____merging_1
    return replaced and replaced(
        name,
        buffer()
    )
end
function ____exports.availableAmong(names, bufnr, warns, onlyFirst)
    local describe = replacement("conform", "get_formatter_info") or formatterInfo
    local available = {}
    for ____, choice in ipairs(names) do
        local infos = __TS__ArrayMap(
            __TS__ArrayFlat({choice}),
            function(____, name) return describe(name, bufnr) end
        )
        local info = __TS__ArrayFind(
            infos,
            function(____, each) return each.available end
        ) or infos[1]
        if (info and info.available) == true then
            available[#available + 1] = info
        elseif info ~= nil and warns == true then
            notifyOnce("missing formatter " .. info.name, 3, (info.name .. " cannot run: ") .. (info.available_msg or ""))
        end
        if onlyFirst == true and #available > 0 then
            break
        end
    end
    return available
end
function ____exports.withReplacedChoices(given)
    if type(given) ~= "table" then
        return given
    end
    local options = __TS__ObjectAssign({}, given)
    local buf = bufferNumber(given.bufnr)
    local ____opt_6 = replacement("conform.lsp_format", "get_format_clients")
    local clients = ____opt_6 and ____opt_6(__TS__ObjectAssign({}, given, {bufnr = buf}))
    if vim.islist(clients) then
        options.filter = function(client) return __TS__ArrayIncludes(clients, client) end
    end
    if not choosesOtherwise() then
        return options
    end
    local entry = given.formatters == nil and selectFormatters(buf).entry or ({})
    local merged = __TS__ObjectAssign(
        {},
        knownKeys(entry, DEFAULT_FORMAT_FIELDS),
        options
    )
    local list = replacement("conform", "list_formatters_for_buffer") or ____exports.namesFor
    local resolve = replacement("conform", "resolve_formatters") or ____exports.availableAmong
    local ____merged_stop_after_first_8 = merged.stop_after_first
    if ____merged_stop_after_first_8 == nil then
        ____merged_stop_after_first_8 = settings.default_format_opts.stop_after_first
    end
    local onlyFirst = ____merged_stop_after_first_8
    local names = given.formatters or list(buf)
    local chosen = resolve(names, buf, given.formatters ~= nil, onlyFirst)
    return __TS__ObjectAssign(
        {},
        merged,
        {formatters = __TS__ArrayMap(
            chosen,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name
            end
        )}
    )
end
local function planned(options)
    local ctx = withRange(
        contextOf(bufferNumber(options.bufnr)),
        options.range
    )
    return planFormat(
        ctx,
        ____exports.withReplacedChoices(options),
        "asked"
    ).steps
end
function ____exports.toRun(options)
    local steps = planned(options)
    local tools = __TS__ArrayFilter(
        steps,
        function(____, step) return step ~= ALL_SERVERS end
    )
    return __TS__ArrayMap(
        tools,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return formatterInfo(name, options.bufnr)
        end
    ), #tools < #steps
end
function ____exports.fallsBackToServers(options)
    return planned(__TS__ObjectAssign({}, options, {lsp_format = "fallback"}))[1] == ALL_SERVERS
end
return ____exports
