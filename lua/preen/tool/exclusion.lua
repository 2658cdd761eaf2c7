-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlat = ____lualib.__TS__ArrayFlat
local __TS__ObjectValues = ____lualib.__TS__ObjectValues
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____paths = require("preen.util.paths")
local relativePath = ____paths.relativePath
local ____context = require("preen.tool.context")
local documentOf = ____context.documentOf
local ____state = require("preen.config.state")
local tables = ____state.tables
local ____lists = require("preen.util.lists")
local unique = ____lists.unique
local ____catalog = require("preen.tool.catalog")
local builtin = ____catalog.builtin
local ____own_2Dlists = require("preen.tool.own-lists")
local ownListing = ____own_2Dlists.ownListing
local ____registry = require("preen.tool.registry")
local lookUp = ____registry.lookUp
local function ownExclusion(tool, ctx)
    local listing = ownListing(tool, ctx)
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
    local ____require_result_0 = require("preen.tool.select")
    local selectFormatters = ____require_result_0.selectFormatters
    local selectLinters = ____require_result_0.selectLinters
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
            local ____opt_9 = builtin(kind, name)
            local ____opt_7 = ____opt_9 and ____opt_9.meta
            local ____opt_1 = ____opt_7 and ____opt_7.filetypes
            if ____opt_1 ~= nil then
                local ____opt_4 = builtin(kind, name)
                local ____opt_2 = ____opt_4 and ____opt_4.meta
                ____opt_1 = __TS__ArrayIncludes(____opt_2 and ____opt_2.filetypes, ctx.filetype)
            end
            return ____opt_1 == true
        end
    )
    local ____unique_12 = unique
    local ____array_11 = __TS__SparseArrayNew(unpack(own))
    __TS__SparseArrayPush(
        ____array_11,
        unpack(others)
    )
    return __TS__ArrayFlatMap(
        ____unique_12({__TS__SparseArraySpread(____array_11)}),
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
