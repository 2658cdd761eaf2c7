-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____muted_2Dsettings = require("preen.catalog.shared.muted-settings")
local muting = ____muted_2Dsettings.muting
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local matches = ____lines.matches
local ____probe = require("preen.tool.probe")
local probe = ____probe.probe
local ____stylelint = require("preen.catalog.formatters.stylelint")
local formatter = ____stylelint.default
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
local CONFIG_FILES = {".stylelintrc*", "stylelint.config.*"}
local FIXES_FLAG = "--compute-edit-info"
local function builtinRuleUrl(rule)
    return rule ~= nil and matches(rule, "^%l[%l-]*$") and "https://stylelint.io/user-guide/rules/" .. rule or nil
end
local function findingOf(____bindingPattern0)
    local fix
    local url
    local text
    local severity
    local rule
    local endColumn
    local endLine
    local column
    local line
    line = ____bindingPattern0.line
    column = ____bindingPattern0.column
    endLine = ____bindingPattern0.endLine
    endColumn = ____bindingPattern0.endColumn
    rule = ____bindingPattern0.rule
    severity = ____bindingPattern0.severity
    text = ____bindingPattern0.text
    url = ____bindingPattern0.url
    fix = ____bindingPattern0.fix
    local ____temp_0
    if fix == nil then
        ____temp_0 = nil
    else
        ____temp_0 = {{offset = fix.range[1], end_offset = fix.range[2], replacement = fix.text}}
    end
    local edits = ____temp_0
    local ____line_2 = line
    local ____column_3 = column
    local ____endLine_4 = endLine
    local ____endColumn_5 = endColumn
    local ____rule_6 = rule
    local ____temp_7 = severity or 1
    local ____temp_8 = (string.gsub(
        text,
        (" %(" .. vim.pesc(rule or "")) .. "%)$",
        ""
    ))
    local ____temp_9 = url or builtinRuleUrl(rule)
    local ____temp_1
    if edits == nil then
        ____temp_1 = nil
    else
        ____temp_1 = {{safe = true, edits = edits}}
    end
    return {
        line = ____line_2,
        column = ____column_3,
        end_line = ____endLine_4,
        end_column = ____endColumn_5,
        code = ____rule_6,
        severity = ____temp_7,
        message = ____temp_8,
        url = ____temp_9,
        fixes = ____temp_1
    }
end
local function findingsIn(____bindingPattern0)
    local invalidOptionWarnings
    local parseErrors
    local warnings
    local source
    source = ____bindingPattern0.source
    warnings = ____bindingPattern0.warnings
    parseErrors = ____bindingPattern0.parseErrors
    if parseErrors == nil then
        parseErrors = {}
    end
    invalidOptionWarnings = ____bindingPattern0.invalidOptionWarnings
    if invalidOptionWarnings == nil then
        invalidOptionWarnings = {}
    end
    return __TS__ArrayFlatMap(
        {warnings, parseErrors, invalidOptionWarnings},
        function(____, list) return collect(
            list,
            function(warning) return __TS__ObjectAssign(
                {},
                findingOf(warning),
                {file = source}
            ) end
        ) end
    )
end
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks stylesheets for errors and for breaches of convention.", url = "https://stylelint.io", install = "npm install -g stylelint", filetypes = {"css", "scss", "less", "sass"}}},
    sameProgramAs(formatter),
    {
        args = function(_self, ctx)
            local fixes = contains(
                probe(ctx, {"--help"}),
                FIXES_FLAG
            ) and ({FIXES_FLAG}) or ({})
            local ____array_10 = __TS__SparseArrayNew(
                "-f",
                "json",
                unpack(fixes)
            )
            __TS__SparseArrayPush(____array_10, "--stdin", "--stdin-filename", "$FILENAME")
            return {__TS__SparseArraySpread(____array_10)}
        end,
        stream = "both",
        muted_settings = __TS__ArrayFlatMap(
            {"true", "lax", "strict"},
            function(____, value)
                local ____muting_12 = muting
                local ____array_11 = __TS__SparseArrayNew(unpack(CONFIG_FILES))
                __TS__SparseArrayPush(____array_11, "package.json")
                return ____muting_12(
                    {__TS__SparseArraySpread(____array_11)},
                    ("(%f[%w:-]fix[\"']?%s*:%s*)[\"']?" .. value) .. "%f[%W][\"']?",
                    "%1false"
                )
            end
        ),
        exit_codes = {0, 2},
        positions = {unit = "utf16", line_breaks = {}},
        suppress = {above = "/* stylelint-disable-next-line %s */", file = "/* stylelint-disable %s */"},
        parser = fromJson(function(results) return __TS__ArrayFlatMap(
            results,
            function(____, result) return findingsIn(result) end
        ) end),
        fix = formatter,
        paths = {
            instead_of = {"--stdin", "--stdin-filename", "$FILENAME"},
            args = {"--allow-empty-input"},
            unless = __TS__ArrayMap(
                CONFIG_FILES,
                function(____, file) return {file = file, pattern = "%f[%w]fix%f[%W]"} end
            )
        },
        auto = {commands = {"stylelint"}, configs = {".stylelintrc", ".stylelintrc.*", "stylelint.config.*", {file = "package.json", key = "stylelint"}}, packages = {"npm:stylelint"}, flags = {files = {"--config"}, ignore_files = {"--ignore-path"}}}
    }
)
return ____exports
