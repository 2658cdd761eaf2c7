-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____ignored = require("preen.project.ignored")
local findLists = ____ignored.findLists
local ____folder = require("preen.auto.folder")
local findIn = ____folder.findIn
local firstName = ____folder.firstName
local memo = ____folder.memo
local textIn = ____folder.textIn
local watchNames = ____folder.watchNames
local ____gather = require("preen.auto.gather")
local chainOf = ____gather.chainOf
function ____exports.keptLists(tool, file, lists, configs)
    if configs == nil then
        configs = {}
    end
    local function keptNow()
        return memo(
            chainOf(file),
            tool,
            function() return {found = {}} end
        )
    end
    local known = keptNow()
    if known.lists == lists then
        return known.found
    end
    local ____array_1 = __TS__SparseArrayNew(unpack(__TS__ArrayFlatMap(
        lists,
        function(____, list)
            local ____array_0 = __TS__SparseArrayNew(unpack(list.files))
            __TS__SparseArrayPush(
                ____array_0,
                unpack(list.unless_files or ({}))
            )
            return {__TS__SparseArraySpread(____array_0)}
        end
    )))
    __TS__SparseArrayPush(
        ____array_1,
        unpack(__TS__ArrayMap(
            configs,
            function(____, config) return type(config) == "string" and config or config.file end
        ))
    )
    local names = {__TS__SparseArraySpread(____array_1)}
    watchNames(__TS__ArrayMap(
        names,
        function(____, name) return firstName(name) end
    ))
    local ____chainOf_result_2 = chainOf(file)
    local folders = ____chainOf_result_2.folders
    for ____, folder in ipairs(folders) do
        for ____, name in ipairs(__TS__ArrayFlatMap(
            names,
            function(____, each) return findIn(folder, each) or ({}) end
        )) do
            pcall(textIn, folder, name)
        end
    end
    local kept = keptNow()
    local ____temp_3 = {
        lists,
        findLists(
            lists,
            __TS__ArrayMap(
                folders,
                function(____, ____bindingPattern0)
                    local path
                    path = ____bindingPattern0.path
                    return path
                end
            ),
            configs
        )
    }
    kept.lists = ____temp_3[1]
    kept.found = ____temp_3[2]
    return kept.found
end
return ____exports
