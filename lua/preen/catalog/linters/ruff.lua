-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____ruff_fix = require("preen.catalog.formatters.ruff_fix")
local formatter = ____ruff_fix.default
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____ruff = require("preen.catalog.shared.ruff")
local ruffProgram = ____ruff.ruffProgram
local function placeOf(____bindingPattern0)
    local ____end
    local start
    start = ____bindingPattern0.location
    ____end = ____bindingPattern0.end_location
    return {line = start.row, column = start.column, end_line = ____end.row, end_column = ____end.column}
end
local function fixesOf(____bindingPattern0)
    local cell
    local fix
    fix = ____bindingPattern0.fix
    cell = ____bindingPattern0.cell
    if (fix and fix.applicability) ~= "safe" and (fix and fix.applicability) ~= "unsafe" then
        return {}
    end
    local edits = __TS__ArrayMap(
        fix.edits,
        function(____, edit) return __TS__ObjectAssign(
            {},
            placeOf(edit),
            {cell = cell, replacement = edit.content or ""}
        ) end
    )
    return {{title = fix.message, safe = fix.applicability == "safe", edits = edits}}
end
local function toFinding(violation)
    local ____violation_4 = violation
    local code = ____violation_4.code
    local message = ____violation_4.message
    local file = ____violation_4.filename
    local url = ____violation_4.url
    local cell = ____violation_4.cell
    local severity = code == nil and 1 or nil
    return __TS__ObjectAssign(
        {},
        placeOf(violation),
        {
            code = code,
            message = message,
            file = file,
            url = url,
            severity = severity,
            cell = cell,
            fixes = fixesOf(violation)
        }
    )
end
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks Python with the rules of flake8 and many of its plugins.", url = "https://docs.astral.sh/ruff/", install = "pipx install ruff", filetypes = {"python"}}},
    ruffProgram,
    {
        args = {
            "check",
            "--force-exclude",
            "--quiet",
            "--stdin-filename",
            "$FILENAME",
            "--no-fix",
            "--no-fix-only",
            "--output-format",
            "json",
            "-"
        },
        positions = {unit = "codepoint", line_breaks = {"\r"}, bom = "skipped"},
        severities = {E9 = 1, F82 = 1, ["invalid-syntax"] = 1},
        suppress = {after = "# noqa: %s", file = "# ruff: noqa: %s"},
        parser = fromJson(function(report) return collect(report, toFinding) end),
        fix = formatter,
        paths = {instead_of = {"--stdin-filename", "$FILENAME", "-"}, walks = "tree"},
        auto = {
            job = "lint",
            commands = {"ruff check", "ruff !format"},
            hooks = {"ruff", "ruff-check", "astral-sh/ruff-action", "chartboost/ruff-action"},
            configs = {{file = "pyproject.toml", key = "tool.ruff"}, "ruff.toml", ".ruff.toml"},
            packages = {"pypi:ruff"},
            flags = {values = {"--select", "--extend-select", "--ignore", "--line-length"}, files = {"--config"}, excludes = {"--exclude", "--extend-exclude"}}
        }
    }
)
return ____exports
