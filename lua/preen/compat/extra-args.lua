-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____context = require("preen.tool.context")
local compute = ____context.compute
local ____flags = require("preen.tool.flags")
local withoutOverruled = ____flags.withoutOverruled
local ____merge = require("preen.tool.merge")
local mergeTools = ____merge.mergeTools
local ____user_2Dargs = require("preen.tool.user-args")
local surroundArgs = ____user_2Dargs.surroundArgs
function ____exports.override(tool, changes)
    local merged = mergeTools(tool, changes)
    for key in pairs(tool) do
        tool[key] = nil
    end
    __TS__ObjectAssign(tool, merged)
end
local function optionCount(args, readsFile)
    local previous, last = tostring(args[#args - 2 + 1]), args[#args]
    local namesInput = last == "-" or readsFile and last == "$FILENAME" and not matches(previous, "^%-+%w")
    if not namesInput then
        return #args
    end
    return #args - (previous == "--" and 2 or 1)
end
function ____exports.addExtraArgs(tool, extraFor)
    local function extend(field)
        return function(____self, ctx)
            local args = compute(field, ____self, ctx) or ({})
            local extra = extraFor(____self, ctx) or ({})
            if type(args) == "string" then
                return surroundArgs(nil, args, extra)
            end
            local own = tool.meta == nil and args or withoutOverruled(args, extra, tool.flags, tool.stdin == false)
            local count = optionCount(own, tool.stdin == false)
            local ____array_0 = __TS__SparseArrayNew(unpack(__TS__ArraySlice(own, 0, count)))
            __TS__SparseArrayPush(
                ____array_0,
                unpack(extra)
            )
            __TS__SparseArrayPush(
                ____array_0,
                unpack(__TS__ArraySlice(own, count))
            )
            return {__TS__SparseArraySpread(____array_0)}
        end
    end
    local ____tool_1 = tool
    local args = ____tool_1.args
    local rangeArgs = ____tool_1.range_args
    ____exports.override(tool, {append_args = extraFor})
    tool.args = extend(args)
    if rangeArgs ~= nil then
        tool.range_args = extend(rangeArgs)
    end
end
return ____exports
