-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____json = require("preen.parsers.json")
local fromJsonLines = ____json.fromJsonLines
local ____files = require("preen.util.files")
local exists = ____files.exists
local ____paths = require("preen.util.paths")
local absolutePath = ____paths.absolutePath
local foldersUpFrom = ____paths.foldersUpFrom
local isAbsolute = ____paths.isAbsolute
local ____repeats = require("preen.catalog.shared.repeats")
local withoutRepeats = ____repeats.withoutRepeats
local function placeOf(span)
    return {line = span.line_start, column = span.column_start, end_line = span.line_end, end_column = span.column_end}
end
local function inOwnCode(span)
    local foreign = isAbsolute(span.file_name) or vim.startswith(span.file_name, "<")
    return foreign and span.expansion ~= nil and inOwnCode(span.expansion.span) or span
end
local function pathOf(name, manifest)
    local folders = manifest == nil and ({}) or foldersUpFrom(vim.fs.dirname(manifest))
    return __TS__ArrayFind(
        __TS__ArrayMap(
            folders,
            function(____, folder) return absolutePath(name, folder) end
        ),
        function(____, path) return exists(path) end
    ) or name
end
local function fixOf(____bindingPattern0, file)
    local spans
    local message
    message = ____bindingPattern0.message
    spans = ____bindingPattern0.spans
    local starts = {}
    for ____, span in ipairs(spans) do
        local start = (tostring(span.line_start) .. ":") .. tostring(span.column_start)
        if span.suggested_replacement == nil or span.file_name ~= file or starts[start] ~= nil then
            return {}
        end
        starts[start] = true
    end
    local edits = __TS__ArrayMap(
        spans,
        function(____, span) return __TS__ObjectAssign(
            {},
            placeOf(span),
            {replacement = span.suggested_replacement or ""}
        ) end
    )
    local safe = __TS__ArrayEvery(
        spans,
        function(____, span) return span.suggestion_applicability == "MachineApplicable" end
    )
    return #edits == 0 and ({}) or ({{title = message, safe = safe, edits = edits}})
end
local function read(____bindingPattern0)
    local report
    local manifest
    local reason
    reason = ____bindingPattern0.reason
    manifest = ____bindingPattern0.manifest_path
    report = ____bindingPattern0.message
    local ____temp_4
    if reason == "compiler-message" then
        local ____opt_0 = report
        ____temp_4 = ____opt_0 and __TS__ArrayFind(
            report and report.spans,
            function(____, span) return span.is_primary end
        )
    else
        ____temp_4 = nil
    end
    local primary = ____temp_4
    if report == nil or primary == nil then
        return {}
    end
    local span = inOwnCode(primary)
    local ____opt_5 = report.code
    local code = ____opt_5 and ____opt_5.code
    local lint = string.match(code or "", "^clippy::(.+)$")
    local ____placeOf_result_8 = placeOf(span)
    local ____pathOf_result_9 = pathOf(span.file_name, manifest)
    local ____report_level_10 = report.level
    local ____code_11 = code
    local ____temp_7
    if lint == nil then
        ____temp_7 = nil
    else
        ____temp_7 = "https://rust-lang.github.io/rust-clippy/master/index.html#" .. lint
    end
    return {__TS__ObjectAssign(
        {},
        ____placeOf_result_8,
        {
            file = ____pathOf_result_9,
            severity = ____report_level_10,
            code = ____code_11,
            url = ____temp_7,
            message = (primary.label or "") == "" and report.message or (report.message .. ": ") .. (primary.label or ""),
            fixes = __TS__ArrayFlatMap(
                report.children,
                function(____, child) return fixOf(child, span.file_name) end
            )
        }
    )}
end
____exports.cargoCompiler = {
    command = "cargo",
    stdin = false,
    root_markers = {"Cargo.toml"},
    executes_code = true,
    exit_codes = {0, 101},
    positions = {unit = "codepoint"},
    parser = withoutRepeats(fromJsonLines(read))
}
return ____exports
