-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local outputLines = ____pattern.outputLines
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local ____wrapped_2Dlines = require("preen.catalog.shared.wrapped-lines")
local afterJoining = ____wrapped_2Dlines.afterJoining
local readErrors = afterJoining(
    "(, line %d+):\n",
    "%1: ",
    fromPattern(
        "^%a*Error in file \"?(.-)\"?, line (%d+): (.+)$",
        {"file", "line", "message"},
        function(finding) return __TS__ObjectAssign({}, finding, {severity = 1}) end
    )
)
local function subjectOf(heading)
    local line, file = string.match(heading, "^Lints for rule .- %(line (%d+), (.+)%):$")
    if file ~= nil then
        return {
            file = file,
            line = tonumber(line)
        }
    end
    local snakefile = string.match(heading, "^Lints for snakefile (.+):$")
    local ____temp_0
    if snakefile == nil then
        ____temp_0 = nil
    else
        ____temp_0 = {file = snakefile}
    end
    return ____temp_0
end
local function lintsIn(output)
    local findings = {}
    local subject
    for ____, text in ipairs(outputLines(output)) do
        do
            subject = subjectOf(text) or subject
            local message = string.match(text, "^%s+%* (.+):$")
            if message == nil or subject == nil then
                goto __continue6
            end
            local line = tonumber((string.match(message, " in line (%d+)$"))) or subject.line
            findings[#findings + 1] = {file = subject.file, line = line, text = (string.match(message, "^Absolute path (\".-\")")), message = message}
        end
        ::__continue6::
    end
    return findings
end
____exports.default = {
    meta = {description = "Checks a Snakemake workflow for what would make it hard to reproduce.", url = "https://snakemake.github.io/", install = "pipx install snakemake", filetypes = {"snakemake"}},
    command = "snakemake",
    args = {"--lint", "text", "--snakefile", "$FILENAME"},
    stdin = false,
    stream = "stderr",
    local_dirs = VIRTUALENV_BIN,
    executes_code = true,
    positions = {},
    parser = function(output)
        local ____array_1 = __TS__SparseArrayNew(unpack(lintsIn(output)))
        __TS__SparseArrayPush(
            ____array_1,
            unpack(readErrors(output) or ({}))
        )
        return {__TS__SparseArraySpread(____array_1)}
    end
}
return ____exports
