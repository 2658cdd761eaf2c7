-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____columns = require("preen.text.columns")
local columnCount = ____columns.columnCount
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____found_2Dconfig = require("preen.catalog.shared.found-config")
local projectConfig = ____found_2Dconfig.projectConfig
local CHOSEN_WARNINGS = {{file = ".buildifier.json", pattern = "\"[Ww]arnings%a*\""}}
local readWarnings = fromFields({
    items = "files.*.warnings",
    line = "start.line",
    column = "start.column",
    end_line = "end.line",
    end_column = "end.column",
    code = "category",
    url = "url",
    message = "message"
})
local readSyntaxErrors = fromPattern(
    "^.-:(%d+):(%d+): (.+)$",
    {"line", "column", "message"},
    function(finding)
        local text = string.match(finding.message, " near (.+)$")
        local width = text == nil and 0 or columnCount(text, #text, "codepoint")
        return __TS__ObjectAssign({}, finding, {column = (finding.column or 1) - width, text = text, severity = 1})
    end
)
____exports.default = {
    meta = {description = "Checks Bazel's BUILD and Starlark files.", url = "https://github.com/bazelbuild/buildtools/tree/main/buildifier", install = "npm install -g @bazel/buildifier", filetypes = {"bzl", "starlark"}},
    command = "buildifier",
    args = function(_, ctx)
        local warnings = projectConfig(ctx, CHOSEN_WARNINGS) == nil and ({"-warnings", "all"}) or ({})
        local ____array_0 = __TS__SparseArrayNew(
            "-lint",
            "warn",
            "-mode",
            "check",
            unpack(warnings)
        )
        __TS__SparseArrayPush(
            ____array_0,
            "-format",
            "json",
            "-path",
            "$FILENAME"
        )
        return {__TS__SparseArraySpread(____array_0)}
    end,
    stream = "both",
    local_dirs = NODE_BIN,
    default_config = {flag = "-config", names = {".buildifier.json"}},
    executes_code = false,
    positions = {unit = "codepoint", bom = "counted"},
    parser = function(output)
        local ____vim_startswith_result_1
        if vim.startswith(output, "{") then
            ____vim_startswith_result_1 = readWarnings(output)
        else
            ____vim_startswith_result_1 = readSyntaxErrors(output)
        end
        return ____vim_startswith_result_1
    end,
    auto = {commands = {"buildifier -lint=warn", "buildifier --lint=warn"}, hooks = {"buildifier-lint"}}
}
return ____exports
