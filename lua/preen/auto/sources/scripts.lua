-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____data = require("preen.text.data")
local entriesOf = ____data.entriesOf
local stringsOf = ____data.stringsOf
local valueAt = ____data.valueAt
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____shell_2Dwords = require("preen.text.shell-words")
local shellCommands = ____shell_2Dwords.shellCommands
local ____clues = require("preen.auto.clues")
local dataIn = ____clues.dataIn
local ____commands = require("preen.auto.commands")
local readCommands = ____commands.readCommands
local usesIn = ____commands.usesIn
local ____folder = require("preen.auto.folder")
local textIn = ____folder.textIn
local ____known = require("preen.auto.known")
local toolsForProgram = ____known.toolsForProgram
____exports.SCRIPT_FILES = {"package.json", "composer.json", "deno.json", "deno.jsonc"}
local UPKEEP = {
    "fmt",
    "format",
    "lint",
    "check",
    "fix",
    "style",
    "prett",
    "test",
    "verify",
    "valid",
    "commit",
    "type",
    "analy",
    "^ci",
    "^cs",
    "^qa"
}
local function isUpkeep(name)
    local first = string.match(name, "^[^:]*")
    if first == nil then
        first = ""
    end
    if matches(first, "^gen") or matches(first, "^build") then
        return false
    end
    return __TS__ArraySome(
        UPKEEP,
        function(____, pattern) return matches(
            string.lower(name),
            pattern
        ) end
    ) or #toolsForProgram(first) > 0
end
function ____exports.scriptsOf(folder, file, upkeep)
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            entriesOf(valueAt(
                dataIn(folder, file),
                __TS__StringStartsWith(file, "deno") and "tasks" or "scripts"
            )),
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0[1]
                return isUpkeep(name) == upkeep
            end
        ),
        function(____, ____bindingPattern0)
            local script
            local name
            name = ____bindingPattern0[1]
            script = ____bindingPattern0[2]
            local ____name_3 = name
            local ____shellCommands_2 = shellCommands
            local ____stringsOf_1 = stringsOf
            local ____valueAt_result_0 = valueAt(script, "command")
            if ____valueAt_result_0 == nil then
                ____valueAt_result_0 = script
            end
            return {
                ____name_3,
                ____shellCommands_2(table.concat(
                    ____stringsOf_1(____valueAt_result_0),
                    "\n"
                ))
            }
        end
    )
end
____exports.scripts = {
    rank = 0,
    files = ____exports.SCRIPT_FILES,
    read = function(folder, file)
        local readings = __TS__ArrayMap(
            ____exports.scriptsOf(folder, file, true),
            function(____, ____bindingPattern0)
                local commands
                local name
                name = ____bindingPattern0[1]
                commands = ____bindingPattern0[2]
                return __TS__ObjectAssign(
                    {name = name},
                    readCommands(commands, {folder = folder, style = "script"})
                )
            end
        )
        local completed = __TS__ArrayFlatMap(
            readings,
            function(____, reading) return reading.completed end
        )
        return {uses = __TS__ArrayFlatMap(
            readings,
            function(____, ____bindingPattern0)
                local uses
                local name
                name = ____bindingPattern0.name
                uses = ____bindingPattern0.uses
                return __TS__ArrayIncludes(completed, name) and ({}) or uses
            end
        )}
    end
}
____exports.gitHooks = {
    rank = 0,
    files = {".husky/pre-commit", ".husky/pre-push", ".githooks/pre-commit"},
    read = function(folder, file) return {uses = __TS__ArrayFilter(
        usesIn(
            textIn(folder, file),
            {folder = folder, style = "script"}
        ),
        function(____, ____bindingPattern0)
            local scopes
            scopes = ____bindingPattern0.scopes
            return #scopes == 0
        end
    )} end
}
return ____exports
