-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFlat = ____lualib.__TS__ArrayFlat
local __TS__ObjectValues = ____lualib.__TS__ObjectValues
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____ignored = require("preen.project.ignored")
local findListing = ____ignored.findListing
local ____paths = require("preen.util.paths")
local relativePath = ____paths.relativePath
local ____context = require("preen.tool.context")
local compute = ____context.compute
local documentOf = ____context.documentOf
local ____flags = require("preen.tool.flags")
local givesFlag = ____flags.givesFlag
local ____state = require("preen.config.state")
local tables = ____state.tables
local ____lists = require("preen.util.lists")
local unique = ____lists.unique
local ____catalog = require("preen.tool.catalog")
local builtin = ____catalog.builtin
local ____registry = require("preen.tool.registry")
local lookUp = ____registry.lookUp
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
local function ownExclusion(tool, ctx)
    local lists = tool.ignore_lists
    if type(lists) ~= "table" or #lists == 0 then
        return nil
    end
    local document = documentOf(ctx)
    while document.host ~= nil do
        document = document.host
    end
    if document.origin == "buffer" and document.path == nil then
        return nil
    end
    local ____opt_4 = tool.default_config
    local configs = ____opt_4 and ____opt_4.names or ({})
    local listing = findListing(
        lists,
        document.name,
        configs,
        function(list) return not isDisregarded(list, tool, ctx) end
    )
    if listing == nil then
        return nil
    end
    local where = relativePath(
        listing.path,
        vim.fn.getcwd()
    )
    if listing.unreadable == nil then
        return {reason = where .. " excludes the file", inDoubt = false}
    end
    local remedy = "mend it, or set the tool's ignore_lists to {}"
    return {reason = (((("the exclusions in " .. where) .. " cannot be read (") .. listing.unreadable) .. "); ") .. remedy, inDoubt = true}
end
local function hostTools(kind, ctx)
    local document = documentOf(ctx)
    local ____require_result_6 = require("preen.tool.select")
    local selectFormatters = ____require_result_6.selectFormatters
    local selectLinters = ____require_result_6.selectLinters
    local own = __TS__ArrayFlat((kind == "formatter" and selectFormatters(document) or selectLinters(document)).choices)
    local listed = __TS__ArrayFilter(
        __TS__ObjectValues(tables[kind .. "s_by_ft"]),
        function(____, entry) return type(entry) == "table" end
    )
    local others = __TS__ArrayFilter(
        __TS__ArrayFlatMap(
            listed,
            function(____, entry) return __TS__ArrayFlat(entry) end
        ),
        function(____, name)
            local ____opt_15 = builtin(kind, name)
            local ____opt_13 = ____opt_15 and ____opt_15.meta
            local ____opt_7 = ____opt_13 and ____opt_13.filetypes
            if ____opt_7 ~= nil then
                local ____opt_10 = builtin(kind, name)
                local ____opt_8 = ____opt_10 and ____opt_10.meta
                ____opt_7 = __TS__ArrayIncludes(____opt_8 and ____opt_8.filetypes, ctx.filetype)
            end
            return ____opt_7 == true
        end
    )
    local ____unique_18 = unique
    local ____array_17 = __TS__SparseArrayNew(unpack(own))
    __TS__SparseArrayPush(
        ____array_17,
        unpack(others)
    )
    return __TS__ArrayFlatMap(
        ____unique_18({__TS__SparseArraySpread(____array_17)}),
        function(____, name) return lookUp(kind, name, document).definition or ({}) end
    )
end
function ____exports.exclusionOf(kind, tool, ctx)
    if tool.ignore_lists ~= "host" then
        return ownExclusion(tool, ctx)
    end
    return __TS__ArrayFlatMap(
        hostTools(kind, ctx),
        function(____, each) return ownExclusion(each, ctx) or ({}) end
    )[1]
end
return ____exports
