-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local function excludedPaths(config)
    local code = string.gsub(config, "\n%s*#[^\n]*", "")
    local head = string.match(code, "^(.-)checks:")
    if head == nil then
        head = code
    end
    local patterns = {}
    for sigil, text in string.gmatch((string.match(head, "excluded:%s*(%b[])")) or "", "(r?)\"(.-)\"") do
        if sigil == "r" then
            patterns[#patterns + 1] = text
        elseif matches(text, "^[%w_./-]+$") then
            patterns[#patterns + 1] = ("^/" .. (string.gsub((string.gsub(text, "/$", "")), "%.", "\\."))) .. "(/|$)"
        end
    end
    return patterns
end
____exports.default = {
    meta = {description = "Checks Elixir for consistency and code smells.", url = "https://github.com/rrrene/credo", filetypes = {"elixir"}},
    command = "mix",
    args = {
        "credo",
        "list",
        "$FILENAME",
        "--read-from-stdin",
        "--strict",
        "--format=oneline"
    },
    root_markers = {"mix.exs"},
    default_config = {flag = "--config-file", position = 2, names = {".credo.exs", "config/.credo.exs"}},
    ignore_lists = {{files = {".credo.exs"}, read = excludedPaths, syntax = "regex-rooted"}},
    executes_code = true,
    error_lines = {"could not be parsed correctly"},
    exit_codes = "any",
    positions = {unit = "codepoint"},
    severities = {
        W = 2,
        C = 3,
        D = 4,
        F = 3,
        R = 3
    },
    parser = fromPattern("^%[(%u)%] %S+ (.-):(%d+):?(%d*) (.+)$", {
        "severity",
        "file",
        "line",
        "column",
        "message"
    }),
    auto = {commands = {"mix credo"}, hooks = {"credo"}, configs = {".credo.exs"}}
}
return ____exports
