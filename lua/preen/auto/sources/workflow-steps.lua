-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFlat = ____lualib.__TS__ArrayFlat
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____data = require("preen.text.data")
local entriesOf = ____data.entriesOf
local itemsOf = ____data.itemsOf
local stringOf = ____data.stringOf
local stringsOf = ____data.stringsOf
local valueAt = ____data.valueAt
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local splitText = ____lines.splitText
local ____shell_2Dwords = require("preen.text.shell-words")
local shellCommands = ____shell_2Dwords.shellCommands
local ____arguments = require("preen.auto.arguments")
local isVariable = ____arguments.isVariable
local readArguments = ____arguments.readArguments
local ____known = require("preen.auto.known")
local toolsForHook = ____known.toolsForHook
function ____exports.withMatrix(script, matrix)
    if matrix == nil then
        matrix = {}
    end
    if not contains(script, "matrix.") then
        return script
    end
    local lines = __TS__ArrayFlatMap(
        splitText(script),
        function(____, line)
            local start, ____, name = string.find(line, "%${{ ?matrix%.([%w_-]+) ?}}$")
            local values = matrix[tostring(name)] or ({})
            if start == nil or #values == 0 then
                return {line}
            end
            return __TS__ArrayMap(
                values,
                function(____, value) return string.sub(line, 1, start - 1) .. value end
            )
        end
    )
    return table.concat(lines, "\n")
end
local ARGUMENT_INPUTS = {
    "args",
    "options",
    "src",
    "path",
    "paths",
    "files",
    "globs",
    "scandir",
    "check-path",
    "file_or_dir"
}
local MAX_MATRIX_VALUES = 20
local function inputWords(____bindingPattern0, step, matrix)
    local flags
    flags = ____bindingPattern0.flags
    if flags == nil then
        flags = {}
    end
    local ____array_0 = __TS__SparseArrayNew(unpack(flags.values or ({})))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(flags.files or ({}))
    )
    __TS__SparseArrayPush(
        ____array_0,
        unpack(flags.excludes or ({}))
    )
    local known = {__TS__SparseArraySpread(____array_0)}
    return __TS__ArrayFlatMap(
        entriesOf(valueAt(step, "with")),
        function(____, ____bindingPattern0)
            local value
            local name
            name = ____bindingPattern0[1]
            value = ____bindingPattern0[2]
            local text = vim.trim(____exports.withMatrix(
                stringOf(value) or "",
                matrix
            ))
            local flag = "--" .. (string.gsub(name, "_", "-"))
            if text == "" or isVariable(text) then
                return {}
            end
            if __TS__ArrayIncludes(ARGUMENT_INPUTS, name) then
                return __TS__ArrayFlat(shellCommands(text))
            end
            return __TS__ArrayIncludes(known, flag) and ({flag, text}) or ({})
        end
    )
end
function ____exports.usesOfAction(step, setting, matrix)
    local action = string.lower((string.match(
        stringOf(valueAt(step, "uses")) or "",
        "^[^@]*"
    )) or "")
    if not contains(action, "/") then
        return {}
    end
    local name = string.gsub((string.gsub(action, ":[%w.]+$", "")), "^docker://[^/]*%.[^/]*/", "docker://")
    return __TS__ArrayMap(
        toolsForHook(name),
        function(____, tool) return readArguments(
            tool,
            inputWords(tool, step, matrix),
            setting
        ) end
    )
end
function ____exports.matrixOf(job)
    local data = valueAt(job, "strategy.matrix")
    if data == nil then
        return nil
    end
    local matrix = {}
    for ____, ____value in ipairs(__TS__ArrayFlatMap(
        {
            data,
            unpack(itemsOf(valueAt(data, "include")))
        },
        function(____, row) return entriesOf(row) end
    )) do
        local name = ____value[1]
        local value = ____value[2]
        local ____name_2 = name
        local ____array_1 = __TS__SparseArrayNew(unpack(matrix[name] or ({})))
        __TS__SparseArrayPush(
            ____array_1,
            unpack(stringsOf(value))
        )
        matrix[____name_2] = __TS__ArraySlice(
            {__TS__SparseArraySpread(____array_1)},
            0,
            MAX_MATRIX_VALUES
        )
    end
    return matrix
end
return ____exports
