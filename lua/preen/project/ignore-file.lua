-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____data = require("preen.text.data")
local isMap = ____data.isMap
local itemsOf = ____data.itemsOf
local stringsOf = ____data.stringsOf
local valueAt = ____data.valueAt
local ____ignore_2Dsyntax = require("preen.text.ignore-syntax")
local IGNORE_SYNTAXES = ____ignore_2Dsyntax.IGNORE_SYNTAXES
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local matches = ____lines.matches
local splitText = ____lines.splitText
local stripBom = ____lines.stripBom
local ____files = require("preen.util.files")
local readFile = ____files.readFile
local MAX_BYTES = 2 ^ 20
local known = setmetatable({}, {__mode = "k"})
local function parseConfig(path, text)
    local isUntyped = not matches(
        vim.fs.basename(path),
        ".%."
    )
    if matches(path, "%.toml$") then
        return require("preen.text.toml").parseToml(text)
    end
    local isJson = matches(path, "%.jsonc?$") or matches(text, "^%s*{")
    if isJson then
        return require("preen.text.code-tokens").parseJsonc(text)
    end
    if matches(path, "%.ya?ml$") or isUntyped and not matches("\n" .. text, "\n%[[^\n,]+%]") then
        return require("preen.text.yaml").parseYaml(text)
    end
    return require("preen.text.ini").parseIni(text)
end
local function valuesAt(config, key)
    local section, last = string.match(key, "^(.*)%.([^.]+)$")
    if section == nil then
        section = ""
    end
    if last == nil then
        last = key
    end
    local ____valueAt_result_0 = valueAt(config, section)
    if ____valueAt_result_0 == nil then
        ____valueAt_result_0 = config[section]
    end
    local holder = ____valueAt_result_0
    return __TS__ArrayFlatMap(
        isMap(holder) and ({holder}) or itemsOf(holder),
        function(____, each) return stringsOf(valueAt(each, last)) end
    )
end
local function patternsIn(path, ____bindingPattern0)
    local isForAuto
    local read
    local keys
    keys = ____bindingPattern0.keys
    read = ____bindingPattern0.read
    isForAuto = ____bindingPattern0.for_auto
    local text = stripBom(readFile(path) or "")
    if #text > MAX_BYTES then
        error("it is too large", 0)
    end
    if keys == nil then
        return (read or splitText)(text)
    end
    if not __TS__ArraySome(
        keys,
        function(____, key) return contains(text, (string.match(key, "[^.]*$")) or "") end
    ) then
        return {}
    end
    local ok, config = pcall(parseConfig, path, text)
    if not ok and isForAuto == true then
        error(config, 0)
    end
    if not ok or type(config) ~= "table" then
        return {}
    end
    return __TS__ArrayFlatMap(
        __TS__ArrayFlatMap(
            keys,
            function(____, key) return valuesAt(config, key) end
        ),
        function(____, value) return read and read(value) or ({value}) end
    )
end
local function compile(path, list)
    local patterns = patternsIn(path, list)
    return #patterns == 0 and ({}) or ({
        patterns = patterns,
        verdict = IGNORE_SYNTAXES[list.syntax](patterns)
    })
end
function ____exports.readIgnoreFile(path, stamp, list)
    local byPath = known[list] or ({})
    known[list] = byPath
    local cached = byPath[path]
    if (cached and cached.stamp) == stamp then
        return cached
    end
    local ok, compiled = pcall(compile, path, list)
    local read = ok and __TS__ObjectAssign({stamp = stamp}, compiled) or ({stamp = stamp, unreadable = compiled})
    byPath[path] = read
    return read
end
return ____exports
