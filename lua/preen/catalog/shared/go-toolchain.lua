-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local outputLines = ____pattern.outputLines
local ____task = require("preen.process.task")
local pace = ____task.pace
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
____exports.goCompilerParser = function(output)
    local findings = {}
    for ____, text in ipairs(outputLines(output)) do
        pace()
        local file, line, column, message = string.match((string.gsub(text, "^vet[%w.]*: ", "")), "^(%S.-%.go):(%d+):?(%d*): (.+)$")
        local last = findings[#findings]
        if message ~= nil then
            findings[#findings + 1] = {
                file = file,
                line = tonumber(line),
                column = tonumber(column),
                message = message,
                severity = 1
            }
        elseif last ~= nil and vim.startswith(text, "\t") then
            last.message = last.message .. "\n" .. text
        end
    end
    return findings
end
function ____exports.goModuleOrFile(____bindingPattern0)
    local dirname
    dirname = ____bindingPattern0.dirname
    return findMarker(dirname, {"go.mod"}) == nil and "$FILENAME" or "./..."
end
____exports.goModuleLinter = {stdin = false, root_markers = {"go.mod"}, executes_code = true, positions = {unit = "byte"}}
return ____exports
