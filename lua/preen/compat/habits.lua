-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____context = require("preen.tool.context")
local compute = ____context.compute
local function changeArgs(formatter, change)
    local function changed(field)
        return function(____self, ctx)
            local args = compute(field, ____self, ctx) or ({})
            return type(args) == "string" and args or change(args)
        end
    end
    formatter.args = changed(formatter.args or ({}))
    if formatter.range_args ~= nil then
        formatter.range_args = changed(formatter.range_args)
    end
end
function ____exports.without(flags)
    return function(formatter)
        changeArgs(
            formatter,
            function(words)
                local skipped = 0
                return __TS__ArrayFilter(
                    words,
                    function(____, word)
                        skipped = skipped > 0 and skipped or (flags[word] or -1) + 1
                        local ____skipped_0 = skipped
                        skipped = ____skipped_0 - 1
                        return ____skipped_0 <= 0
                    end
                )
            end
        )
    end
end
function ____exports.adding(...)
    local extra = {...}
    return function(formatter)
        changeArgs(
            formatter,
            function(words)
                local ____array_1 = __TS__SparseArrayNew(unpack(words))
                __TS__SparseArrayPush(
                    ____array_1,
                    unpack(extra)
                )
                return {__TS__SparseArraySpread(____array_1)}
            end
        )
    end
end
function ____exports.replacing(word, other)
    return function(formatter)
        changeArgs(
            formatter,
            function(words) return __TS__ArrayMap(
                words,
                function(____, each) return each == word and other or each end
            ) end
        )
        formatter.paths = nil
    end
end
____exports.anywhere = function(formatter)
    formatter.require_cwd = false
end
____exports.ignoringLocalSettings = ____exports.without({["--local"] = 0})
____exports.PLAIN_CALLS = {
    biome = ____exports.without({["--indent-style"] = 1, ["--indent-width"] = 1}),
    jq = ____exports.without({["--indent"] = 1, ["--tab"] = 0}),
    latexindent = ____exports.ignoringLocalSettings,
    shfmt = ____exports.without({["-i"] = 1}),
    sqlfluff = ____exports.anywhere,
    sqruff = ____exports.anywhere
}
return ____exports
