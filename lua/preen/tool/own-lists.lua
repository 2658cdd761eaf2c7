-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____ignored = require("preen.project.ignored")
local findListing = ____ignored.findListing
local ____context = require("preen.tool.context")
local compute = ____context.compute
local documentOf = ____context.documentOf
local ____flags = require("preen.tool.flags")
local givesFlag = ____flags.givesFlag
local function isDisregarded(list, tool, ctx)
    local ____temp_2
    if (list.keys or list.read) == nil then
        ____temp_2 = nil
    else
        local ____opt_0 = tool.default_config
        ____temp_2 = ____opt_0 and ____opt_0.flag
    end
    local configFlag = ____temp_2
    local ____array_3 = __TS__SparseArrayNew(unpack(list.unless_flags or ({})))
    __TS__SparseArrayPush(
        ____array_3,
        unpack(configFlag == nil and ({}) or ({configFlag}))
    )
    local flags = {__TS__SparseArraySpread(____array_3)}
    if #flags == 0 then
        return false
    end
    local args = compute(tool.args, tool, ctx) or ({})
    return __TS__ArraySome(
        flags,
        function(____, flag) return givesFlag(args, flag) end
    )
end
function ____exports.ownListing(tool, ctx, isForAuto)
    if isForAuto == nil then
        isForAuto = false
    end
    if type(tool.ignore_lists) ~= "table" then
        return nil
    end
    local document = documentOf(ctx)
    while document.host ~= nil do
        document = document.host
    end
    if document.origin == "buffer" and document.path == nil then
        return nil
    end
    local lists = __TS__ArrayFilter(
        tool.ignore_lists,
        function(____, list) return isForAuto or list.for_auto ~= true end
    )
    if #lists == 0 then
        return nil
    end
    local ____findListing_7 = findListing
    local ____document_name_6 = document.name
    local ____opt_4 = tool.default_config
    return ____findListing_7(
        lists,
        ____document_name_6,
        ____opt_4 and ____opt_4.names or ({}),
        function(list) return not isDisregarded(list, tool, ctx) end
    )
end
return ____exports
