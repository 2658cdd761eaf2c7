-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____findings = require("preen.batch.findings")
local sortFindings = ____findings.sortFindings
local ____format = require("preen.batch.format")
local formatFiles = ____format.formatFiles
local ____lint = require("preen.batch.lint")
local lintFiles = ____lint.lintFiles
local ____lines = require("preen.text.lines")
local counted = ____lines.counted
local ____output = require("preen.cli.output")
local diffOf = ____output.diffOf
local findingOf = ____output.findingOf
local printedName = ____output.printedName
local REPORTS = ____output.REPORTS
local ____terminal = require("preen.cli.terminal")
local complain = ____terminal.complain
local ____print = ____terminal.print
local function modeOf(____bindingPattern0)
    local flags
    flags = ____bindingPattern0.flags
    if flags["--diff"] == true then
        return "show"
    end
    return (flags["--check"] == true or flags["--staged"] == true) and "check" or "write"
end
function ____exports.format(batch, parsed, input)
    local mode = modeOf(parsed)
    local filters = input ~= nil and mode == "write"
    local changes = {}
    local output = input
    formatFiles(
        batch,
        mode,
        function(change)
            local finding = findingOf(change, mode == "write")
            changes[#changes + 1] = finding
            if filters then
                output = change.bytes
            elseif mode == "show" then
                ____print(diffOf(change))
            elseif parsed.report == "text" then
                ____print(((finding.diagnostic.message .. ": ") .. printedName(change.file)) .. "\n")
            end
        end
    )
    if filters then
        ____print(output or "")
    elseif parsed.report ~= "text" then
        ____print(REPORTS[parsed.report](sortFindings(changes)))
    end
    local share = (tostring(#changes) .. " of ") .. counted(batch.covered, "file")
    return {isClean = mode == "write" or #changes == 0, summary = mode == "write" and "formatted " .. share or share .. " not formatted"}
end
function ____exports.lint(batch, ____bindingPattern0, input)
    local report
    local flags
    flags = ____bindingPattern0.flags
    report = ____bindingPattern0.report
    local findings = {}
    local fixed, output = 0, input
    local function onFixed(bytes)
        fixed = fixed + 1
        output = bytes
    end
    local fixes = flags["--fix"] == true
    lintFiles(batch, findings, fixes and onFixed or nil)
    local text = REPORTS[report](sortFindings(findings))
    if input == nil or not fixes then
        ____print(text)
    else
        ____print(output or "")
        for line in string.gmatch(text, "[^\n]+") do
            complain(line)
        end
    end
    local summary = (counted(#findings, "finding") .. " in ") .. counted(batch.covered, "file")
    return {
        isClean = #findings == 0,
        summary = fixes and (("fixed " .. counted(fixed, "file")) .. "; ") .. summary or summary
    }
end
return ____exports
