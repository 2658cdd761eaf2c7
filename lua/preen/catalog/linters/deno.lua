-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____json = require("preen.parsers.json")
local collect = ____json.collect
local fromJson = ____json.fromJson
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____code_2Dsigns = require("preen.catalog.shared.code-signs")
local naming = ____code_2Dsigns.naming
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local ownPaths = ____ignore_2Dlists.ownPaths
local ____deno = require("preen.catalog.shared.deno")
local DENO_PROJECT_KEYS = ____deno.DENO_PROJECT_KEYS
local ____script_2Dfiletypes = require("preen.catalog.shared.script-filetypes")
local SCRIPT_FILETYPES = ____script_2Dfiletypes.SCRIPT_FILETYPES
local CONFIG_NAMES = {"deno.json", "deno.jsonc"}
local function fromDiagnostic(____bindingPattern0)
    local hint
    local message
    local code
    local range
    local filename
    filename = ____bindingPattern0.filename
    range = ____bindingPattern0.range
    code = ____bindingPattern0.code
    message = ____bindingPattern0.message
    hint = ____bindingPattern0.hint
    return {
        file = filename,
        line = range.start.line,
        column = range.start.col,
        end_line = range["end"].line,
        end_column = range["end"].col,
        code = code,
        message = hint == nil and message or (message .. "\n") .. hint
    }
end
local function fromFailure(____bindingPattern0)
    local message
    local file
    file = ____bindingPattern0.file_path
    message = ____bindingPattern0.message
    local line, column = string.match(message, "at file:[^\n]-:(%d+):(%d+)")
    local summary = string.match(message, "^[^\n]+")
    if summary == nil then
        summary = message
    end
    return {
        file = file,
        line = tonumber(line),
        column = tonumber(column),
        positions = {base = 1},
        severity = 1,
        message = (string.gsub(summary, " at file:.*", ""))
    }
end
____exports.default = {
    meta = {description = "Lints JavaScript and TypeScript with Deno.", url = "https://docs.deno.com/runtime/reference/cli/lint/", install = "npm install -g deno", filetypes = SCRIPT_FILETYPES},
    command = "deno",
    args = {"lint", "--json", "$FILENAME"},
    stdin = false,
    local_dirs = NODE_BIN,
    default_config = {flag = "--config", position = 1, names = CONFIG_NAMES},
    ignore_lists = {
        {files = {"deno.json", "deno.jsonc"}, keys = {"exclude", "lint.exclude"}, syntax = "glob", unless_flags = {"--no-config"}},
        ownPaths({"deno.json", "deno.jsonc"}, {"lint.include"})
    },
    executes_code = naming(
        CONFIG_NAMES,
        "%f[%w]plugins%s*[:/]",
        "\"plugins\"",
        "%f[%w]lint%s*:%s*[%[/]",
        "%f[%w]lint%s*/[/*]"
    ),
    positions = {unit = "codepoint", base = 0},
    rule_url = "https://docs.deno.com/lint/rules/%s/",
    parser = fromJson(function(report) return vim.list_extend(
        collect(report.diagnostics, fromDiagnostic),
        collect(report.errors, fromFailure)
    ) end),
    auto = {
        job = "lint",
        order = 3,
        commands = {"deno lint"},
        hooks = {"deno-lint"},
        configs = {{file = "deno.*", key = "lint"}},
        hints = {{file = "deno.*", key = DENO_PROJECT_KEYS}}
    }
}
return ____exports
