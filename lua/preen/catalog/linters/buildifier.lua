-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____columns = require("preen.text.columns")
local columnCount = ____columns.columnCount
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local FILE_TYPES = {
    {"%.bzl$", "bzl"},
    {"MODULE%.bazel$", "module"},
    {"^BUILD", "build"},
    {"%.BUILD$", "build"},
    {"^WORKSPACE", "workspace"}
}
local function fileType(filename)
    local ____opt_0 = __TS__ArrayFind(
        FILE_TYPES,
        function(____, ____bindingPattern0)
            local pattern
            pattern = ____bindingPattern0[1]
            return matches(
                vim.fs.basename(filename),
                pattern
            )
        end
    )
    return ____opt_0 and ____opt_0[2] or "default"
end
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
    args = function(_, ____bindingPattern0)
        local filename
        filename = ____bindingPattern0.filename
        return {
            "-lint",
            "warn",
            "-mode",
            "check",
            "-warnings",
            "all",
            "-format",
            "json",
            "-type",
            fileType(filename)
        }
    end,
    stream = "both",
    local_dirs = NODE_BIN,
    default_config = {flag = "-config", names = {".buildifier.json"}},
    executes_code = false,
    positions = {unit = "codepoint"},
    parser = function(output)
        local ____vim_startswith_result_2
        if vim.startswith(output, "{") then
            ____vim_startswith_result_2 = readWarnings(output)
        else
            ____vim_startswith_result_2 = readSyntaxErrors(output)
        end
        return ____vim_startswith_result_2
    end,
    auto = {commands = {"buildifier -lint=warn", "buildifier --lint=warn"}, hooks = {"buildifier-lint"}}
}
return ____exports
