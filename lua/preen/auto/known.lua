-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____catalog_2Dindex = require("preen.auto.catalog-index")
local INDEX = ____catalog_2Dindex.INDEX
____exports.KNOWN = INDEX
local function lookUpBy(keysOf)
    local ____table
    return function(wanted)
        if ____table == nil then
            ____table = {}
            for ____, tool in ipairs(____exports.KNOWN) do
                for ____, key in ipairs(keysOf(tool)) do
                    local tools = ____table[key] or ({})
                    if not __TS__ArrayIncludes(tools, tool) then
                        local ____table_1 = ____table
                        local ____array_0 = __TS__SparseArrayNew(unpack(tools))
                        __TS__SparseArrayPush(____array_0, tool)
                        ____table_1[key] = {__TS__SparseArraySpread(____array_0)}
                    end
                end
            end
        end
        return ____table[wanted] or ({})
    end
end
function ____exports.programsOf(____bindingPattern0)
    local commands
    commands = ____bindingPattern0.commands
    if commands == nil then
        commands = {}
    end
    return __TS__ArrayMap(
        commands,
        function(____, command) return (string.match(command, "^%S+")) or "" end
    )
end
____exports.toolsForFiletype = lookUpBy(function(____bindingPattern0)
    local filetypes
    filetypes = ____bindingPattern0.filetypes
    return filetypes
end)
____exports.toolsForProgram = lookUpBy(____exports.programsOf)
____exports.toolsForPackage = lookUpBy(function(____bindingPattern0)
    local packages
    packages = ____bindingPattern0.packages
    if packages == nil then
        packages = {}
    end
    return packages
end)
____exports.toolsForHook = lookUpBy(function(____bindingPattern0)
    local commands
    local hooks
    hooks = ____bindingPattern0.hooks
    if hooks == nil then
        hooks = {}
    end
    commands = ____bindingPattern0.commands
    if commands == nil then
        commands = {}
    end
    local ____array_2 = __TS__SparseArrayNew(unpack(hooks))
    __TS__SparseArrayPush(
        ____array_2,
        unpack(commands)
    )
    return {__TS__SparseArraySpread(____array_2)}
end)
function ____exports.knownFormatter(name)
    return __TS__ArrayFind(
        ____exports.KNOWN,
        function(____, tool) return tool.kind == "formatter" and tool.name == name end
    )
end
return ____exports
