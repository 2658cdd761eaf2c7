-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local outputLines = ____pattern.outputLines
local ____task = require("preen.process.task")
local pace = ____task.pace
local function parser(output)
    local findings = {}
    local heading
    for ____, text in ipairs(outputLines(output)) do
        pace()
        local severity, message = string.match(text, "^%s*(%l+): (.+)$")
        local file, line, column = string.match((string.gsub(text, "└─", "")), "^%s+([^%s(][^:]*%.%a+):(%d+):?(%d*)")
        local failed, failedLine, cause = string.match(text, "^%*%* %([%w.]+%) (%S+%.%a+):(%d+):%d*:? (.+)$")
        if message ~= nil and (severity == "warning" or severity == "error") then
            heading = {severity = severity, message = message}
        elseif file ~= nil and heading ~= nil then
            findings[#findings + 1] = __TS__ObjectAssign(
                {},
                heading,
                {
                    file = file,
                    line = tonumber(line),
                    column = tonumber(column)
                }
            )
        elseif cause ~= nil then
            findings[#findings + 1] = {
                file = failed,
                line = tonumber(failedLine),
                severity = 1,
                message = cause
            }
        end
    end
    return findings
end
____exports.default = {
    meta = {description = "Shows the Elixir compiler's errors and warnings for a Mix project.", url = "https://hexdocs.pm/mix/Mix.Tasks.Compile.html", filetypes = {"elixir"}},
    command = "mix",
    args = {"compile", "--all-warnings"},
    stdin = false,
    stream = "both",
    root_markers = {"mix.exs"},
    require_cwd = true,
    executes_code = true,
    positions = {unit = "grapheme"},
    parser = parser,
    scope = "project"
}
return ____exports
