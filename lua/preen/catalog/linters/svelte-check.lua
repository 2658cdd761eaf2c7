-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____fields = require("preen.parsers.fields")
local fromFields = ____fields.fromFields
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local readProblems = fromFields({
    json_lines = true,
    file = "filename",
    line = "start.line",
    column = "start.character",
    end_line = "end.line",
    end_column = "end.character",
    severity = "type",
    code = "code",
    url = "codeDescription.href",
    message = "message"
})
____exports.default = {
    meta = {description = "Checks the types, styles and accessibility of a Svelte project.", url = "https://github.com/sveltejs/language-tools", install = "npm install -g svelte-check", filetypes = {"svelte"}},
    command = "svelte-check",
    args = {"--output", "machine-verbose"},
    stdin = false,
    local_dirs = NODE_BIN,
    root_markers = {"svelte.config.*", "package.json"},
    require_cwd = true,
    executes_code = true,
    positions = {unit = "utf16", base = 0, line_base = 0},
    parser = function(output) return matches(output, "%d COMPLETED ") and (readProblems((string.gsub(output, "%f[^%z\n]%d+ ", ""))) or ({})) or nil end,
    scope = "project",
    auto = {job = "types", filetypes = {"svelte"}, commands = {"svelte-check"}}
}
return ____exports
