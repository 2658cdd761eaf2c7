-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local ignoreFile = ____ignore_2Dlists.ignoreFile
local stringsAt = ____ignore_2Dlists.stringsAt
local ____script_2Dfiletypes = require("preen.catalog.shared.script-filetypes")
local SCRIPT_FILETYPES = ____script_2Dfiletypes.SCRIPT_FILETYPES
local ESLINT_ERROR = 2
local FLAT_CONFIGS = __TS__ArrayMap(
    {
        "js",
        "mjs",
        "cjs",
        "ts",
        "mts",
        "cts"
    },
    function(____, extension) return "eslint.config." .. extension end
)
local ____array_0 = __TS__SparseArrayNew(unpack(FLAT_CONFIGS))
__TS__SparseArrayPush(
    ____array_0,
    unpack(__TS__ArrayMap(
        {
            "",
            ".js",
            ".cjs",
            ".yaml",
            ".yml",
            ".json"
        },
        function(____, extension) return ".eslintrc" .. extension end
    ))
)
__TS__SparseArrayPush(____array_0, {file = "package.json", pattern = "\"eslintConfig\"%s*:"})
local ESLINT_CONFIGS = {__TS__SparseArraySpread(____array_0)}
local function toFix(____bindingPattern0, safe, title)
    local text
    local range
    range = ____bindingPattern0.range
    text = ____bindingPattern0.text
    return {title = title, safe = safe, edits = {{offset = range[1], end_offset = range[2], replacement = text}}}
end
local function fixesOf(____bindingPattern0)
    local suggestions
    local fix
    fix = ____bindingPattern0.fix
    suggestions = ____bindingPattern0.suggestions
    local suggested = __TS__ArrayMap(
        suggestions or ({}),
        function(____, suggestion) return toFix(suggestion.fix, false, suggestion.desc) end
    )
    return fix == nil and suggested or ({
        toFix(fix, true),
        unpack(suggested)
    })
end
local function toFinding(item, file)
    local ____item_1 = item
    local ruleId = ____item_1.ruleId
    local message = ____item_1.message
    if ruleId == nil and vim.startswith(message, "File ignored") then
        return nil
    end
    local isCoreRule = ruleId ~= nil and not contains(ruleId, "/")
    local ____temp_2
    if file == "<text>" then
        ____temp_2 = nil
    else
        ____temp_2 = file
    end
    return {
        file = ____temp_2,
        line = item.line,
        column = item.column,
        end_line = item.endLine,
        end_column = item.endColumn,
        message = message,
        code = ruleId,
        severity = item.severity == ESLINT_ERROR and 1 or 2,
        url = isCoreRule and "https://eslint.org/docs/latest/rules/" .. ruleId or nil,
        fixes = fixesOf(item)
    }
end
____exports.eslintParser = fromJson(function(report)
    local ____temp_3
    if report[1] == nil and not vim.tbl_isempty(report) then
        ____temp_3 = nil
    else
        ____temp_3 = __TS__ArrayFlatMap(
            report,
            function(____, ____bindingPattern0)
                local messages
                local filePath
                filePath = ____bindingPattern0.filePath
                messages = ____bindingPattern0.messages
                return collect(
                    messages,
                    function(item) return toFinding(item, filePath) end
                )
            end
        )
    end
    return ____temp_3
end)
local ____NODE_BIN_5 = NODE_BIN
local ____array_4 = __TS__SparseArrayNew(unpack(ESLINT_CONFIGS))
__TS__SparseArrayPush(____array_4, "package.json")
____exports.eslintProject = {
    local_dirs = ____NODE_BIN_5,
    root_markers = {__TS__SparseArraySpread(____array_4)},
    default_config = {flag = "--config", names = ESLINT_CONFIGS},
    ignore_lists = {
        __TS__ObjectAssign(
            {},
            ignoreFile(".eslintignore", "--ignore-path", "--no-ignore"),
            {unless_files = FLAT_CONFIGS}
        ),
        {
            files = FLAT_CONFIGS,
            read = stringsAt({"globalIgnores%(%s*(%b[])", "{%s*ignores:%s*(%b[])[%s,]*}"}),
            syntax = "glob",
            for_auto = true
        }
    },
    executes_code = true
}
local ____array_6 = __TS__SparseArrayNew(unpack(SCRIPT_FILETYPES))
__TS__SparseArrayPush(____array_6, "vue", "svelte")
____exports.ESLINT_FILETYPES = {__TS__SparseArraySpread(____array_6)}
____exports.ESLINT_SUPPRESSION = {above = {"// eslint-disable-next-line %s", "{/* eslint-disable-next-line %s */}", "<!-- eslint-disable-next-line %s -->"}, file = {"/* eslint-disable %s */", "<!-- eslint-disable %s -->"}}
return ____exports
