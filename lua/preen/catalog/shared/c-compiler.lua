-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local outputLines = ____pattern.outputLines
local ____task = require("preen.process.task")
local pace = ____task.pace
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ____gcc = require("preen.catalog.shared.gcc")
local gccParser = ____gcc.gccParser
local ____own_2Dfolder = require("preen.catalog.shared.own-folder")
local ownFolder = ____own_2Dfolder.ownFolder
local ____compile_2Dflags = require("preen.catalog.shared.compile-flags")
local compileFlags = ____compile_2Dflags.compileFlags
local LANGUAGES = {cpp = "c++", objc = "objective-c", objcpp = "objective-c++"}
local function parser(output)
    local findings = {}
    local includedAt
    for ____, text in ipairs(outputLines(output)) do
        do
            pace()
            includedAt = tonumber((string.match(text, "^[%a ]*from <stdin>:(%d+)"))) or includedAt
            local ____opt_0 = gccParser(text)
            local finding = ____opt_0 and ____opt_0[1]
            if finding == nil then
                goto __continue3
            end
            local file = finding.file
            if file == nil then
                file = ""
            end
            local line = finding.line
            if line == nil then
                line = 1
            end
            local message = finding.message
            local severity = finding.severity
            if file ~= "<stdin>" and includedAt ~= nil and contains(
                tostring(severity),
                "error"
            ) then
                findings[#findings + 1] = {
                    line = includedAt,
                    severity = severity,
                    message = (((vim.fs.basename(file) .. ":") .. tostring(line)) .. ": ") .. message
                }
            elseif not contains(message, "pragma once") then
                findings[#findings + 1] = finding
            end
        end
        ::__continue3::
    end
    return findings
end
function ____exports.cCompiler(command, outputFlags)
    return {
        command = command,
        args = function(_self, ctx)
            local ____array_2 = __TS__SparseArrayNew(
                "-fsyntax-only",
                "-Wall",
                unpack(outputFlags)
            )
            __TS__SparseArrayPush(
                ____array_2,
                unpack(compileFlags(ctx))
            )
            __TS__SparseArrayPush(____array_2, "-x", LANGUAGES[ctx.filetype] or "c", "-")
            return {__TS__SparseArraySpread(____array_2)}
        end,
        cwd = ownFolder,
        env = {LANGUAGE = "en"},
        stream = "stderr",
        executes_code = false,
        positions = {unit = "byte"},
        parser = parser
    }
end
____exports.GCC_OUTPUT = {"-fdiagnostics-plain-output", "-fdiagnostics-column-unit=byte"}
return ____exports
