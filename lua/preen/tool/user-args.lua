-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFlat = ____lualib.__TS__ArrayFlat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____quote = require("preen.process.quote")
local quotePosix = ____quote.quotePosix
local ____context = require("preen.tool.context")
local compute = ____context.compute
local function joinArgs(parts)
    if __TS__ArrayEvery(
        parts,
        function(____, part) return type(part) ~= "string" end
    ) then
        return __TS__ArrayFlat(parts)
    end
    local function asScript(part)
        return type(part) == "string" and part or table.concat(
            __TS__ArrayMap(
                part,
                function(____, word) return quotePosix(tostring(word)) end
            ),
            " "
        )
    end
    return vim.trim(table.concat(
        __TS__ArrayMap(
            parts,
            function(____, part) return asScript(part) end
        ),
        " "
    ))
end
local function combined(given, join)
    if not __TS__ArraySome(
        given,
        function(____, field) return vim.is_callable(field) end
    ) then
        return join(given)
    end
    return function(____self, ctx) return join(__TS__ArrayMap(
        given,
        function(____, field) return compute(field, ____self, ctx) or ({}) end
    )) end
end
function ____exports.surroundArgs(before, args, after)
    return combined(
        {before or ({}), args or ({}), after or ({})},
        function(parts) return joinArgs(parts) end
    )
end
function ____exports.isOtherProgram(command, override)
    return type(command) == "string" and type(override) == "string" and vim.fs.basename(command) ~= vim.fs.basename(override)
end
function ____exports.wordsInFront(under, over, before)
    local ____require_result_0 = require("preen.tool.flags")
    local launcherLength = ____require_result_0.launcherLength
    local startsWithFlag = ____require_result_0.startsWithFlag
    local ____temp_1
    if over.command == nil then
        ____temp_1 = nil
    else
        ____temp_1 = launcherLength(before, under.command)
    end
    local launcher = ____temp_1
    if launcher ~= nil then
        return launcher
    end
    return (____exports.isOtherProgram(under.command, over.command) or not startsWithFlag(before)) and #before or 0
end
local function globalFlags(____bindingPattern0)
    local config
    local flags
    flags = ____bindingPattern0.flags
    config = ____bindingPattern0.default_config
    local ____temp_6
    if (config and config.position) == nil then
        ____temp_6 = config and config.flag
    else
        ____temp_6 = nil
    end
    local configFlag = ____temp_6
    local ____array_9 = __TS__SparseArrayNew(unpack(flags and flags.global or ({})))
    __TS__SparseArrayPush(
        ____array_9,
        unpack(configFlag == nil and ({}) or ({configFlag}))
    )
    return {__TS__SparseArraySpread(____array_9)}
end
function ____exports.withUserArgs(under, over, own)
    local ____over_10 = over
    local prepended = ____over_10.prepend_args
    if prepended == nil then
        prepended = {}
    end
    local appended = ____over_10.append_args
    if appended == nil then
        appended = {}
    end
    if under.meta == nil or under.executes_code == nil then
        return ____exports.surroundArgs(prepended, own, appended)
    end
    return combined(
        {prepended, own or ({}), appended},
        function(parts)
            local before, args, after = unpack(parts, 1, 3)
            if before == nil then
                before = {}
            end
            if args == nil then
                args = {}
            end
            if after == nil then
                after = {}
            end
            if type(before) == "string" or type(args) == "string" or type(after) == "string" then
                return joinArgs(parts)
            end
            local ____require_result_11 = require("preen.tool.flags")
            local afterSubcommand = ____require_result_11.afterSubcommand
            local splitGlobal = ____require_result_11.splitGlobal
            local withoutOverruled = ____require_result_11.withoutOverruled
            local front = ____exports.wordsInFront(under, over, before)
            local flags = __TS__ArraySlice(before, front)
            local ____withoutOverruled_14 = withoutOverruled
            local ____args_13 = args
            local ____array_12 = __TS__SparseArrayNew(unpack(flags))
            __TS__SparseArrayPush(
                ____array_12,
                unpack(after)
            )
            local kept = ____withoutOverruled_14(
                ____args_13,
                {__TS__SparseArraySpread(____array_12)},
                under.flags,
                under.stdin == false
            )
            local ____splitGlobal_18 = splitGlobal
            local ____after_17 = after
            local ____opt_15 = under.flags
            local first, last = unpack(
                ____splitGlobal_18(____after_17, ____opt_15 and ____opt_15.global or ({})),
                1,
                2
            )
            local ____array_22 = __TS__SparseArrayNew(unpack(__TS__ArraySlice(before, 0, front)))
            __TS__SparseArrayPush(
                ____array_22,
                unpack(first)
            )
            local ____afterSubcommand_21 = afterSubcommand
            local ____opt_19 = under.default_config
            __TS__SparseArrayPush(
                ____array_22,
                unpack(____afterSubcommand_21(
                    kept,
                    flags,
                    ____opt_19 and ____opt_19.position,
                    globalFlags(under)
                ))
            )
            __TS__SparseArrayPush(
                ____array_22,
                unpack(last)
            )
            return {__TS__SparseArraySpread(____array_22)}
        end
    )
end
return ____exports
