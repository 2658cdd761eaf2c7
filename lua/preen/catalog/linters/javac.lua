-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local outputLines = ____pattern.outputLines
local ____task = require("preen.process.task")
local pace = ____task.pace
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____scratch = require("preen.catalog.shared.scratch")
local scratchFolder = ____scratch.scratchFolder
local function sourceRoot(____bindingPattern0)
    local lines
    local dirname
    dirname = ____bindingPattern0.dirname
    lines = ____bindingPattern0.lines
    if lines == nil then
        lines = {}
    end
    local name = string.match(
        "\n" .. table.concat(lines, "\n"),
        "\n%s*package%s+([%w_.]+)%s*;"
    )
    local tail = "/" .. (string.gsub(name or "", "%.", "/"))
    return vim.endswith(dirname, tail) and __TS__StringSlice(dirname, 0, -#tail) or dirname
end
local function parser(output)
    local findings = {}
    for ____, text in ipairs(outputLines(output)) do
        pace()
        local file, line, severity, said = string.match(text, "^(%S.-%.java):(%d+): (%l+): (.+)$")
        local last = findings[#findings]
        if said ~= nil then
            local code, message = string.match(said, "^%[([%w-]+)%] (.+)$")
            if message == nil then
                message = said
            end
            findings[#findings + 1] = {
                file = file,
                line = tonumber(line),
                severity = severity,
                code = code,
                message = message
            }
        elseif last ~= nil and last.column == nil then
            if matches(text, "^%s*%^$") then
                last.column = #text
            end
        elseif last ~= nil and vim.startswith(text, "  ") then
            last.message = last.message .. "\n" .. text
        end
    end
    return findings
end
____exports.default = {
    meta = {description = "Shows the Java compiler's errors and warnings, with the libraries in `CLASSPATH`.", url = "https://docs.oracle.com/en/java/javase/21/docs/specs/man/javac.html", filetypes = {"java"}},
    command = "javac",
    args = function(_self, ctx) return {
        "-J-Duser.language=en",
        "-Xlint",
        "-encoding",
        "UTF-8",
        "-proc:none",
        "-implicit:none",
        "-d",
        scratchFolder("javac"),
        "-sourcepath",
        sourceRoot(ctx),
        "$FILENAME"
    } end,
    stdin = false,
    stream = "stderr",
    executes_code = true,
    positions = {unit = "utf16"},
    parser = parser
}
return ____exports
