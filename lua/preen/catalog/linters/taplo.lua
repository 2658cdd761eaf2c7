-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
local ____taplo = require("preen.catalog.formatters.taplo")
local formatter = ____taplo.default
local function parser(output)
    local findings = {}
    for ____, report in ipairs(vim.split((string.gsub(output, "\r", "")), "\n\n")) do
        do
            local title, line, column = string.match(report, "error: ([^\n]+)\n *┌─ [^\n]-:(%d+):(%d+)\n")
            if title == nil then
                goto __continue3
            end
            local detail = string.match(report, "\n +│[^\n^]*%^+ *([^\n]*)")
            if detail == nil then
                detail = ""
            end
            findings[#findings + 1] = {
                line = tonumber(line),
                column = tonumber(column),
                message = detail == "" and title or (title .. ": ") .. detail
            }
        end
        ::__continue3::
    end
    local ____temp_0
    if #findings == 0 and contains(output, "ERROR") then
        ____temp_0 = nil
    else
        ____temp_0 = findings
    end
    return ____temp_0
end
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks TOML for syntax errors and conflicting keys.", url = "https://github.com/tamasfe/taplo", install = "npm install -g @taplo/cli", filetypes = {"toml"}}},
    sameProgramAs(formatter),
    {
        args = {
            "lint",
            "--colors",
            "never",
            "--no-schema",
            "-"
        },
        stream = "stderr",
        positions = {unit = "codepoint"},
        severity = 1,
        parser = parser
    }
)
return ____exports
