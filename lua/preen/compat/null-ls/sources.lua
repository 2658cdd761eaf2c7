-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local ____exports = {}
local ____document = require("preen.document.document")
local toDocument = ____document.toDocument
local ____lists = require("preen.util.lists")
local unique = ____lists.unique
local ____adapter = require("preen.compat.null-ls.adapter")
local refresh = ____adapter.refresh
local ____registry = require("preen.compat.null-ls.registry")
local addAll = ____registry.addAll
local claimedNames = ____registry.claimedNames
local isAvailable = ____registry.isAvailable
local matching = ____registry.matching
local meetsCondition = ____registry.meetsCondition
local registered = ____registry.registered
local GROUPS = {
    "code_actions",
    "completion",
    "diagnostics",
    "formatting",
    "hover"
}
____exports.get = matching
____exports.is_available = isAvailable
function ____exports.get_all()
    return registered
end
function ____exports.get_available(filetype, method)
    return __TS__ArrayFilter(
        registered,
        function(____, source) return isAvailable(source, filetype, method) and meetsCondition(
            source,
            toDocument(0).name
        ) end
    )
end
function ____exports.get_filetypes()
    local listed = __TS__ArrayFlatMap(
        registered,
        function(____, ____bindingPattern0)
            local filetypes
            filetypes = ____bindingPattern0.filetypes
            return __TS__ArrayFilter(
                vim.tbl_keys(filetypes),
                function(____, each) return filetypes[each] == true end
            )
        end
    )
    return __TS__ArrayFilter(
        unique(listed),
        function(____, filetype) return filetype ~= "_all" end
    )
end
function ____exports.get_supported(filetype, group)
    local ____require_result_0 = require("preen.compat.null-ls.builtins")
    local supportedIn = ____require_result_0.supportedIn
    if group ~= nil then
        return supportedIn(group, filetype)
    end
    local byGroup = {}
    for ____, each in ipairs(GROUPS) do
        local names = supportedIn(each, filetype)
        if #names > 0 then
            byGroup[each] = names
        end
    end
    return byGroup
end
function ____exports.is_registered(query)
    return type(query) == "string" and claimedNames[query] ~= nil or #matching(query) > 0
end
function ____exports.register(given)
    addAll(given)
    refresh()
end
function ____exports.register_name(name)
    claimedNames[name] = true
end
local function switching(isOff)
    return function(query)
        for ____, source in ipairs(matching(query)) do
            local ____isOff_result_1
            if isOff(source) then
                ____isOff_result_1 = true
            else
                ____isOff_result_1 = nil
            end
            source._disabled = ____isOff_result_1
        end
        refresh()
    end
end
____exports.enable = switching(function() return false end)
____exports.disable = switching(function() return true end)
____exports.toggle = switching(function(source) return source._disabled ~= true end)
function ____exports.deregister(query)
    for ____, source in ipairs(matching(query)) do
        table.remove(
            registered,
            __TS__ArrayIndexOf(registered, source) + 1
        )
    end
    refresh()
end
function ____exports.reset()
    ____exports.deregister({})
end
return ____exports
