-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____scope = require("preen.auto.scope")
local missIn = ____scope.missIn
function ____exports.narrowed(uses, scopes)
    return __TS__ArrayMap(
        uses,
        function(____, use)
            local ____use_1 = use
            local ____array_0 = __TS__SparseArrayNew(unpack(scopes))
            __TS__SparseArrayPush(
                ____array_0,
                unpack(use.scopes)
            )
            return __TS__ObjectAssign(
                {},
                ____use_1,
                {scopes = {__TS__SparseArraySpread(____array_0)}}
            )
        end
    )
end
function ____exports.relativeTo(____bindingPattern0, name)
    local path
    path = ____bindingPattern0.path
    return string.sub(
        name,
        #path + (string.byte(path, -1) == 47 and 1 or 2)
    )
end
function ____exports.missOf(____bindingPattern0, target)
    local scopes
    local folder
    folder = ____bindingPattern0.folder
    scopes = ____bindingPattern0.scopes
    local ____temp_2
    if #scopes == 0 then
        ____temp_2 = nil
    else
        ____temp_2 = missIn(
            scopes,
            ____exports.relativeTo(folder, target.name),
            target
        )
    end
    return ____temp_2
end
return ____exports
