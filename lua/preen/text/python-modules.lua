-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__StringSplit = ____lualib.__TS__StringSplit
local ____exports = {}
function ____exports.moduleGlob(name)
    return ("**/" .. table.concat(
        __TS__StringSplit(name, "."),
        "/"
    )) .. "{,.py,.pyi}"
end
return ____exports
