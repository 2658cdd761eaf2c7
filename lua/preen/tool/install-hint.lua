-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____catalog = require("preen.tool.catalog")
local builtin = ____catalog.builtin
function ____exports.installHint(kind, name, ____bindingPattern0)
    local inherit
    local command
    local meta
    meta = ____bindingPattern0.meta
    command = ____bindingPattern0.command
    inherit = ____bindingPattern0.inherit
    local original = builtin(
        kind,
        type(inherit) == "string" and inherit or name
    )
    local replaced = original ~= nil and original.command ~= command
    local function isOwn(field)
        local ____temp_5 = not replaced
        if not ____temp_5 then
            local ____temp_4 = meta and meta[field]
            local ____opt_2 = original.meta
            ____temp_5 = ____temp_4 ~= (____opt_2 and ____opt_2[field])
        end
        return ____temp_5
    end
    if type(meta and meta.install) == "string" and isOwn("install") then
        return ("; install it with `" .. meta.install) .. "`"
    end
    return type(meta and meta.url) == "string" and isOwn("url") and "; see " .. meta.url or ""
end
return ____exports
