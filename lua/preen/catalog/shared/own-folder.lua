-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____files = require("preen.util.files")
local isDirectory = ____files.isDirectory
local ____paths = require("preen.util.paths")
local foldersUpFrom = ____paths.foldersUpFrom
function ____exports.ownFolder(_self, ____bindingPattern0)
    local dirname
    dirname = ____bindingPattern0.dirname
    return __TS__ArrayFind(
        foldersUpFrom(dirname),
        function(____, folder) return isDirectory(folder) end
    ) or dirname
end
return ____exports
