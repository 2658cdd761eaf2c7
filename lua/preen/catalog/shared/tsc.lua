-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local outputLines = ____pattern.outputLines
local ____task = require("preen.process.task")
local pace = ____task.pace
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local matches = ____lines.matches
local ____files = require("preen.util.files")
local readFile = ____files.readFile
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local fromConfigFolder = ____ignore_2Dlists.fromConfigFolder
local ownPaths = ____ignore_2Dlists.ownPaths
local CONFIG = "tsconfig.json"
local function isSolution(____bindingPattern0)
    local dirname
    dirname = ____bindingPattern0.dirname
    local ____opt_0 = findMarker(dirname, {CONFIG})
    local path = ____opt_0 and ____opt_0.path
    local text = path == nil and "" or (readFile(path) or "")
    return matches(text, "\"files\"%s*:%s*%[%s*%]") and contains(text, "\"references\"") and not contains(text, "\"include\"")
end
local function parser(output)
    local findings = {}
    for ____, text in ipairs(outputLines(output)) do
        pace()
        local file, line, column, severity, code, message = string.match(text, "^(%S.-)%((%d+),(%d+)%): (%a+) (TS%d+): (.+)$")
        local last = findings[#findings]
        if message ~= nil then
            findings[#findings + 1] = {
                file = file,
                line = tonumber(line),
                column = tonumber(column),
                severity = severity,
                code = code,
                message = message
            }
        elseif last ~= nil and matches(text, "^%s+%S") then
            last.message = last.message .. "\n" .. text
        end
    end
    local isBroken = #findings > 0 and __TS__ArrayEvery(
        findings,
        function(____, ____bindingPattern0)
            local file
            file = ____bindingPattern0.file
            if file == nil then
                file = ""
            end
            return matches(file, "[tj]sconfig[^/\\]*%.json$")
        end
    )
    local ____isBroken_2
    if isBroken then
        ____isBroken_2 = nil
    else
        ____isBroken_2 = findings
    end
    return ____isBroken_2
end
____exports.CHECKS_JAVASCRIPT = {file = CONFIG, key = "compilerOptions.checkJs", is = "true", filetypes = {"javascript", "javascriptreact"}}
____exports.tscFamily = {
    args = function(_self, ctx)
        local ____array_3 = __TS__SparseArrayNew(unpack(isSolution(ctx) and ({"--build"}) or ({})))
        __TS__SparseArrayPush(____array_3, "--noEmit", "--pretty", "false")
        return {__TS__SparseArraySpread(____array_3)}
    end,
    stdin = false,
    local_dirs = NODE_BIN,
    root_markers = {CONFIG},
    require_cwd = true,
    ignore_lists = {
        {
            files = {CONFIG},
            keys = {"exclude"},
            read = fromConfigFolder,
            syntax = "glob",
            for_auto = true
        },
        ownPaths({CONFIG}, {"include", "files"})
    },
    exit_codes = {0, 1, 2},
    positions = {unit = "utf16"},
    severities = {message = 3},
    parser = parser
}
return ____exports
