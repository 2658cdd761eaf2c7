-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlat = ____lualib.__TS__ArrayFlat
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local ____exports = {}
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ACCUMULATING = vim.split("D I W X c config configure d define disable e enable exclude ignore include o option plugin r rule select set", " ")
local function isFlag(word)
    return type(word) == "string" and matches(word, "^%-%-?%a")
end
local function nameOf(flag, rules)
    local name = string.match(flag, "^%-+([^=]+)")
    if name == nil then
        name = flag
    end
    local ____opt_0 = rules and rules.aliases
    return ____opt_0 and ____opt_0[name] or name
end
function ____exports.givesFlag(args, flag)
    local words = type(args) == "string" and vim.split(args, "[%s'\"]+") or args
    return __TS__ArraySome(
        words,
        function(____, word) return isFlag(word) and nameOf(word) == nameOf(flag) end
    )
end
local function groupsOf(words)
    local groups = {}
    for ____, word in ipairs(words) do
        if isFlag(word) or #groups == 0 then
            groups[#groups + 1] = {word}
        else
            local ____opt_4 = groups[#groups]
            if ____opt_4 ~= nil then
                local ____groups_index_5 = groups[#groups]
                ____groups_index_5[#____groups_index_5 + 1] = word
            end
        end
    end
    return groups
end
local function replaced(own, given, readsFile)
    local flag, value = unpack(own, 1, 2)
    local namesInput = value == "-" or readsFile and matches(
        tostring(value),
        "^%$%u"
    )
    if __TS__StringIncludes(
        tostring(flag),
        "="
    ) or value == nil or namesInput then
        return __TS__ArraySlice(own, 1)
    end
    return (#given > 1 or __TS__StringIncludes(
        tostring(given[1]),
        "="
    )) and __TS__ArraySlice(own, 2) or own
end
function ____exports.withoutOverruled(own, given, rules, readsFile)
    local theirs = groupsOf(given)
    return __TS__ArrayFlatMap(
        groupsOf(own),
        function(____, group)
            local flag = unpack(group, 1, 1)
            if not isFlag(flag) or __TS__ArrayIncludes(
                ACCUMULATING,
                nameOf(flag)
            ) then
                return group
            end
            local same = __TS__ArrayFind(
                theirs,
                function(____, ____bindingPattern0)
                    local other
                    other = ____bindingPattern0[1]
                    return isFlag(other) and nameOf(other, rules) == nameOf(flag, rules)
                end
            )
            return same == nil and group or replaced(group, same, readsFile)
        end
    )
end
function ____exports.notYetGiven(added, args, rules)
    local given = __TS__ArrayMap(
        __TS__ArrayFilter(
            args,
            function(____, word) return isFlag(word) end
        ),
        function(____, flag) return nameOf(flag, rules) end
    )
    return __TS__ArrayFlatMap(
        groupsOf(added),
        function(____, group) return __TS__ArrayIncludes(
            given,
            nameOf(
                tostring(group[1]),
                rules
            )
        ) and ({}) or group end
    )
end
function ____exports.startsWithFlag(words)
    return isFlag(words[1])
end
function ____exports.launcherLength(words, program)
    do
        local index = #words - 1
        while index >= 0 do
            local name = string.match(
                vim.fs.basename(tostring(words[index + 1])),
                "^[^@]+"
            )
            if name == program and not matches(
                tostring(words[index]),
                "^%-%-%a[^=]*$"
            ) then
                return index + 1
            end
            index = index - 1
        end
    end
    return nil
end
function ____exports.splitGlobal(words, global)
    local groups = groupsOf(words)
    local function isGlobal(____bindingPattern0)
        local flag
        flag = ____bindingPattern0[1]
        return isFlag(flag) and __TS__ArraySome(
            global,
            function(____, other) return nameOf(other) == nameOf(flag) end
        )
    end
    return {
        __TS__ArrayFlat(__TS__ArrayFilter(
            groups,
            function(____, group) return isGlobal(group) end
        )),
        __TS__ArrayFlat(__TS__ArrayFilter(
            groups,
            function(____, group) return not isGlobal(group) end
        ))
    }
end
function ____exports.afterSubcommand(own, flags, count, global)
    if not isFlag(flags[1]) or __TS__ArrayIncludes(global, "*") then
        local ____array_7 = __TS__SparseArrayNew(unpack(flags))
        __TS__SparseArrayPush(
            ____array_7,
            unpack(own)
        )
        return {__TS__SparseArraySpread(____array_7)}
    end
    local firstOther = __TS__ArrayFindIndex(
        own,
        function(____, word) return not matches(
            tostring(word),
            "^%a[%w_:-]*$"
        ) end
    )
    local place = count or (firstOther < 0 and #own or firstOther)
    local first, others = unpack(
        ____exports.splitGlobal(flags, global),
        1,
        2
    )
    local ____array_8 = __TS__SparseArrayNew(unpack(first))
    __TS__SparseArrayPush(
        ____array_8,
        unpack(__TS__ArraySlice(own, 0, place))
    )
    __TS__SparseArrayPush(
        ____array_8,
        unpack(others)
    )
    __TS__SparseArrayPush(
        ____array_8,
        unpack(__TS__ArraySlice(own, place))
    )
    return {__TS__SparseArraySpread(____array_8)}
end
return ____exports
