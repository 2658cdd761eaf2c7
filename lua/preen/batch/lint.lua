-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____plan = require("preen.lint.plan")
local planLint = ____plan.planLint
local ____publish = require("preen.lint.publish")
local carried = ____publish.carried
local ____run = require("preen.lint.run")
local lintLines = ____run.lintLines
local ____context = require("preen.tool.context")
local contextOf = ____context.contextOf
local ____run = require("preen.batch.run")
local forEachFile = ____run.forEachFile
local noteBlocked = ____run.noteBlocked
function ____exports.lintFiles(batch, findings)
    forEachFile(
        batch,
        function(file, document)
            local ctx = contextOf(document)
            for ____, linter in ipairs(planLint(ctx, batch.tools, {}, "asked")) do
                do
                    if linter.state ~= "ready" then
                        noteBlocked(batch, {linter})
                        goto __continue4
                    end
                    batch.covered = batch.covered + 1
                    local lines = document.lines()
                    local ok, found = pcall(lintLines, linter, ctx, lines)
                    if not ok then
                        local ____batch_troubles_0 = batch.troubles
                        ____batch_troubles_0[#____batch_troubles_0 + 1] = {file = file, message = (linter.name .. " failed: ") .. found}
                    elseif found ~= nil then
                        for ____, diagnostic in ipairs(carried(found.results, found.text.lines, lines)) do
                            findings[#findings + 1] = {file = file, diagnostic = diagnostic}
                        end
                    end
                end
                ::__continue4::
            end
        end
    )
end
function ____exports.sortFindings(findings)
    table.sort(
        findings,
        function(____bindingPattern0, ____bindingPattern1)
            local a
            local file
            file = ____bindingPattern0.file
            a = ____bindingPattern0.diagnostic
            local b
            local other
            other = ____bindingPattern1.file
            b = ____bindingPattern1.diagnostic
            if file ~= other then
                return file < other
            end
            if a.lnum ~= b.lnum then
                return a.lnum < b.lnum
            end
            local ____temp_1
            if a.col == b.col then
                ____temp_1 = a.message < b.message
            else
                ____temp_1 = a.col < b.col
            end
            return ____temp_1
        end
    )
    return findings
end
function ____exports.findingText(____bindingPattern0)
    local code
    local message
    message = ____bindingPattern0.message
    code = ____bindingPattern0.code
    return (string.gsub(message, "%s*\n%s*", " ")) .. (code == nil and "" or (" [" .. tostring(code)) .. "]")
end
return ____exports
