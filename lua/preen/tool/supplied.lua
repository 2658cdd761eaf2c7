-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local servedNames
local ____hooks = require("preen.config.hooks")
local suppliers = ____hooks.suppliers
local ____document = require("preen.document.document")
local bufferFor = ____document.bufferFor
local ____lists = require("preen.util.lists")
local sorted = ____lists.sorted
function ____exports.supplierNames()
    return sorted(vim.tbl_keys(suppliers))
end
function servedNames()
    return __TS__ArrayFilter(
        ____exports.supplierNames(),
        function(____, name)
            local ____opt_4 = suppliers[name]
            return (____opt_4 and ____opt_4.server) ~= nil
        end
    )
end
local function namedTools(supplier, kind, subject)
    local counts = {}
    local ____opt_0 = suppliers[supplier]
    return __TS__ArrayMap(
        ____opt_0 and ____opt_0.tools(
            kind,
            bufferFor(subject)
        ) or ({}),
        function(____, ____bindingPattern0)
            local define
            local label
            label = ____bindingPattern0.label
            define = ____bindingPattern0.define
            local count = (counts[label] or 0) + 1
            counts[label] = count
            return {
                name = ((supplier .. ":") .. label) .. (count == 1 and "" or "#" .. tostring(count)),
                define = define
            }
        end
    )
end
function ____exports.suppliedTools(kind, subject, from)
    if from == nil then
        from = ____exports.supplierNames()
    end
    return __TS__ArrayFlatMap(
        from,
        function(____, supplier) return __TS__ArrayMap(
            namedTools(supplier, kind, subject),
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name
            end
        ) end
    )
end
function ____exports.suppliedDefinition(kind, name, subject)
    local supplier = string.match(name, "^([^:]+):")
    if supplier == nil then
        supplier = ""
    end
    local ____opt_2 = __TS__ArrayFind(
        namedTools(supplier, kind, subject),
        function(____, tool) return tool.name == name end
    )
    return ____opt_2 and ____opt_2.define()
end
function ____exports.servedSupplier()
    return suppliers[servedNames()[1] or ""]
end
function ____exports.servedFormatters(buf)
    return ____exports.suppliedTools(
        "formatter",
        buf,
        servedNames()
    )
end
return ____exports
