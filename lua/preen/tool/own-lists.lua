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
local findLists = ____ignored.findLists
local ____markers = require("preen.project.markers")
local projectFolders = ____markers.projectFolders
local ____steady_2Ddisk = require("preen.util.steady-disk")
local remembered = ____steady_2Ddisk.remembered
local ____context = require("preen.tool.context")
local compute = ____context.compute
local documentOf = ____context.documentOf
local ____flags = require("preen.tool.flags")
local givesFlag = ____flags.givesFlag
function ____exports.isDisregarded(list, tool, ctx)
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
function ____exports.listedName(given)
    local document = given
    while document.host ~= nil do
        document = document.host
    end
    local ____temp_4
    if document.origin == "buffer" and document.path == nil then
        ____temp_4 = nil
    else
        ____temp_4 = document.name
    end
    return ____temp_4
end
local listsAbove = remembered(function(folder, lists, configs)
    local own = __TS__ArrayFilter(
        lists,
        function(____, list) return list.for_auto ~= true end
    )
    return #own == 0 and ({}) or findLists(
        own,
        projectFolders(folder),
        configs or ({})
    )
end)
function ____exports.ownListing(tool, ctx)
    local file = ____exports.listedName(documentOf(ctx))
    if type(tool.ignore_lists) ~= "table" or file == nil then
        return nil
    end
    local ____vim_fs_dirname_result_7 = vim.fs.dirname(file)
    local ____tool_ignore_lists_8 = tool.ignore_lists
    local ____opt_5 = tool.default_config
    local found = listsAbove(____vim_fs_dirname_result_7, ____tool_ignore_lists_8, ____opt_5 and ____opt_5.names)
    return findListing(
        found,
        file,
        function(list) return not ____exports.isDisregarded(list, tool, ctx) end
    )
end
return ____exports
