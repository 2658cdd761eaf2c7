-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local markerPathsIn = ____markers.markerPathsIn
local ____data = require("preen.text.data")
local stringsOf = ____data.stringsOf
local valueAt = ____data.valueAt
local ____ini = require("preen.text.ini")
local parseIni = ____ini.parseIni
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____toml = require("preen.text.toml")
local parseToml = ____toml.parseToml
local ____files = require("preen.util.files")
local exists = ____files.exists
local IS_WINDOWS = ____files.IS_WINDOWS
local readFile = ____files.readFile
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local commaSeparated = ____ignore_2Dlists.commaSeparated
local ____mypy = require("preen.catalog.shared.mypy")
local mypyFamily = ____mypy.mypyFamily
local function holdsPackages(folder)
    local function isPackage(path)
        return exists(path .. "/__init__.py")
    end
    return not isPackage(folder) and __TS__ArraySome(
        markerPathsIn(folder, {"*"}),
        function(____, path) return isPackage(path) end
    )
end
function ____exports.sourcesEnv(_self, ____bindingPattern0)
    local dirname
    dirname = ____bindingPattern0.dirname
    local config = findMarker(dirname, mypyFamily.default_config.names)
    if config == nil or vim.env.MYPYPATH ~= nil then
        return nil
    end
    local text, isToml = readFile(config.path) or "", __TS__StringEndsWith(config.path, ".toml")
    if matches(text, "mypy_path") or matches(text, "explicit_package_bases") then
        return nil
    end
    local ok, data = pcall(isToml and parseToml or parseIni, text)
    if not ok then
        return nil
    end
    local ____stringsOf_1 = stringsOf
    local ____valueAt_result_0 = valueAt(data, isToml and "tool.mypy.files" or "mypy.files")
    if ____valueAt_result_0 == nil then
        ____valueAt_result_0 = "src"
    end
    local folders = __TS__ArrayFilter(
        __TS__ArrayFlatMap(
            ____stringsOf_1(____valueAt_result_0),
            function(____, value) return commaSeparated(value) end
        ),
        function(____, name) return name ~= "." and holdsPackages((config.folder .. "/") .. name) end
    )
    local ____temp_2
    if #folders == 0 then
        ____temp_2 = nil
    else
        ____temp_2 = {MYPYPATH = table.concat(folders, IS_WINDOWS and ";" or ":" or ",")}
    end
    return ____temp_2
end
return ____exports
