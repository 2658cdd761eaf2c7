-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____document = require("preen.document.document")
local toDocument = ____document.toDocument
local ____buffer_2Doptions = require("preen.util.buffer-options")
local bufferOptions = ____buffer_2Doptions.bufferOptions
local ____replaced = require("preen.compat.replaced")
local replacement = ____replaced.replacement
local ____supply = require("preen.compat.supply")
local supply = ____supply.supply
local ____config = require("preen.compat.null-ls.config")
local config = ____config.config
local ____methods = require("preen.compat.null-ls.methods")
local ALL_METHODS = ____methods.ALL_METHODS
local DIAGNOSTICS_METHODS = ____methods.DIAGNOSTICS_METHODS
local FORMATTING_METHODS = ____methods.FORMATTING_METHODS
local REQUEST_METHODS = ____methods.REQUEST_METHODS
local ____registry = require("preen.compat.null-ls.registry")
local holds = ____registry.holds
local isAvailable = ____registry.isAvailable
local labelOf = ____registry.labelOf
local meetsCondition = ____registry.meetsCondition
local registered = ____registry.registered
local ____root = require("preen.compat.null-ls.root")
local rootOf = ____root.rootOf
local function tools()
    return require("preen.compat.null-ls.tools")
end
local function requests()
    return require("preen.compat.null-ls.requests")
end
local function availableFor(filetype, method)
    local replaced = replacement("null-ls.sources", "get_available")
    if replaced ~= nil then
        local ____replaced_result_0 = replaced(filetype, method)
        if ____replaced_result_0 == nil then
            ____replaced_result_0 = {}
        end
        return ____replaced_result_0
    end
    return __TS__ArrayFilter(
        registered,
        function(____, source) return isAvailable(source, filetype, method) end
    )
end
local function serving(____bindingPattern0, methods)
    local buffer
    local buf
    local filetype
    local name
    name = ____bindingPattern0.name
    filetype = ____bindingPattern0.filetype
    buf = ____bindingPattern0.buf
    buffer = ____bindingPattern0.buffer
    if buf ~= nil and bufferOptions(buf).buftype ~= "" then
        return {}
    end
    local byMethod = __TS__ArrayMap(
        methods,
        function(____, method) return availableFor(filetype, method) end
    )
    local found = __TS__ArrayFlatMap(
        registered,
        function(____, entry)
            local method = __TS__ArrayFind(
                methods,
                function(____, _, index)
                    local ____opt_1 = byMethod[index + 1]
                    return (____opt_1 and __TS__ArrayIncludes(byMethod[index + 1], entry)) == true
                end
            )
            if method == nil or not meetsCondition(entry, name) then
                return {}
            end
            return {{
                source = __TS__ObjectAssign(
                    {},
                    entry._given,
                    {method = __TS__ArrayFilter(
                        ALL_METHODS,
                        function(____, each) return entry.methods[each] == true end
                    )}
                ),
                method = method
            }}
        end
    )
    local ____config_3 = config
    local wanted = ____config_3.should_attach
    return (#found == 0 or wanted == nil or holds(
        "should_attach",
        function() return wanted(buffer()) end
    )) and found or ({})
end
local ADAPTER = {
    tools = function(kind, candidate) return __TS__ArrayMap(
        serving(candidate, kind == "formatter" and FORMATTING_METHODS or DIAGNOSTICS_METHODS),
        function(____, ____bindingPattern0)
            local method
            local source
            source = ____bindingPattern0.source
            method = ____bindingPattern0.method
            return {
                label = labelOf(source),
                define = function() return kind == "formatter" and tools().defineFormatter(source, method) or tools().defineLinter(source, method) end
            }
        end
    ) end,
    serve = function(buf)
        local document = toDocument(buf)
        if #serving(document, ALL_METHODS) == 0 then
            return nil
        end
        local ____config_4 = config
        local on_attach = ____config_4.on_attach
        local on_init = ____config_4.on_init
        local on_exit = ____config_4.on_exit
        return {
            config = {
                name = "null-ls",
                root_dir = rootOf(document.name),
                on_attach = on_attach,
                on_init = on_init,
                on_exit = on_exit
            },
            sources = function() return __TS__ArrayMap(
                serving(document, REQUEST_METHODS),
                function(____, ____bindingPattern0)
                    local source
                    source = ____bindingPattern0.source
                    local name = "null-ls:" .. labelOf(source)
                    return {
                        name = name,
                        source = requests().defineSource(name, source)
                    }
                end
            ) end
        }
    end
}
function ____exports.refresh()
    supply("null-ls", ADAPTER, config.update_in_insert == true)
end
return ____exports
