-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFlat = ____lualib.__TS__ArrayFlat
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____code_2Dtokens = require("preen.text.code-tokens")
local parseJsonc = ____code_2Dtokens.parseJsonc
local ____data = require("preen.text.data")
local valueAt = ____data.valueAt
local ____ini = require("preen.text.ini")
local parseIni = ____ini.parseIni
local ____lines = require("preen.text.lines")
local isBlank = ____lines.isBlank
local matches = ____lines.matches
local ____toml = require("preen.text.toml")
local parseToml = ____toml.parseToml
local ____yaml = require("preen.text.yaml")
local parseYaml = ____yaml.parseYaml
local ____folder = require("preen.auto.folder")
local findIn = ____folder.findIn
local memo = ____folder.memo
local textIn = ____folder.textIn
local MAX_SEARCHED_BYTES = 64 * 1024
local function parserFor(name, text)
    if matches(name, "%.toml$") or name == "Pipfile" then
        return parseToml
    end
    if matches(name, "%.json[c5]?$") then
        return parseJsonc
    end
    if matches(name, "%.ini$") or matches(name, "%.cfg$") or name == ".flake8" then
        return parseIni
    end
    return matches(text, "^%s*{%s*\"") and parseJsonc or parseYaml
end
function ____exports.dataIn(folder, name)
    local ____memo_result_0 = memo(
        folder,
        "data " .. name,
        function()
            local text = textIn(folder, name)
            local ok, result = pcall(function() return isBlank(text) and ({}) or parserFor(name, text)(text) end)
            return ok and ({data = result}) or ({problem = result})
        end
    )
    local data = ____memo_result_0.data
    local problem = ____memo_result_0.problem
    if data == nil then
        error(problem, 0)
    end
    return data
end
function ____exports.isAbout(clue, filetype)
    local ____temp_4 = type(clue) == "string"
    if not ____temp_4 then
        local ____opt_1 = clue.filetypes
        local ____temp_3 = ____opt_1 and __TS__ArrayIncludes(clue.filetypes, filetype)
        if ____temp_3 == nil then
            ____temp_3 = true
        end
        ____temp_4 = ____temp_3
    end
    return ____temp_4
end
function ____exports.filesOfClue(clue)
    local file = type(clue) == "string" and clue or clue.file
    return type(file) == "string" and ({file}) or file
end
local function holds(folder, name, clue)
    if type(clue) == "string" then
        return true
    end
    if clue.pattern ~= nil then
        return matches(
            string.sub(
                textIn(folder, name),
                1,
                MAX_SEARCHED_BYTES
            ),
            clue.pattern
        )
    end
    if clue.key == nil then
        return true
    end
    local values = __TS__ArrayFlatMap(
        __TS__ArrayFlat({clue.key}),
        function(____, key)
            local value = valueAt(
                ____exports.dataIn(folder, name),
                key
            )
            return value == nil and ({}) or ({value})
        end
    )
    if clue.absent == true then
        return #values == 0
    end
    local ____temp_5
    if clue.is == nil then
        ____temp_5 = #values > 0
    else
        ____temp_5 = __TS__ArrayIncludes(values, clue.is)
    end
    return ____temp_5
end
function ____exports.clueIn(folder, clues, filetype)
    for ____, clue in ipairs(clues) do
        do
            local ____isAbout_result_6
            if ____exports.isAbout(clue, filetype) then
                ____isAbout_result_6 = __TS__ArrayFlatMap(
                    ____exports.filesOfClue(clue),
                    function(____, file) return findIn(folder, file) or ({}) end
                )[1]
            else
                ____isAbout_result_6 = nil
            end
            local name = ____isAbout_result_6
            if name == nil then
                goto __continue19
            end
            local ok, found = pcall(holds, folder, name, clue)
            if ok and found then
                return name
            end
        end
        ::__continue19::
    end
    return nil
end
return ____exports
