-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local matches = ____lines.matches
local ____paths = require("preen.util.paths")
local hasSeparator = ____paths.hasSeparator
local ____programs = require("preen.process.programs")
local installedProgram = ____programs.installedProgram
local windowsProgram = ____programs.windowsProgram
local LONGEST_LINE = 8100
function ____exports.quoteForCmd(word)
    if matches(word, "[\r\n]") then
        error("cmd.exe cannot pass an argument with a line break; run the program itself", 0)
    end
    if matches(word, "^[%w_./\\:+-]+$") then
        return word
    end
    local escaped = string.gsub(word, "(\\*)\"", "%1%1\"\"")
    return ("\"" .. (string.gsub(escaped, "(\\+)$", "%1%1"))) .. "\""
end
function ____exports.quoteProgramForCmd(path)
    return ____exports.quoteForCmd((string.gsub(path, "/", "\\")))
end
function ____exports.throughCmd(command, line)
    if #line > LONGEST_LINE then
        error(
            ("its command is longer than the " .. tostring(LONGEST_LINE)) .. " characters that cmd.exe takes",
            0
        )
    end
    local env = __TS__ObjectAssign({}, command.env, {PREEN_COMMAND = line, NoDefaultCurrentDirectoryInExePath = "1"})
    return __TS__ObjectAssign(
        {},
        command,
        {
            argv = {
                windowsProgram("cmd.exe"),
                "/d",
                "/v:off",
                "/c",
                "%PREEN_COMMAND%"
            },
            env = env
        }
    )
end
function ____exports.forWindows(command)
    local ____command_argv_0 = command.argv
    local name = ____command_argv_0[1]
    if name == nil then
        name = ""
    end
    local args = __TS__ArraySlice(____command_argv_0, 1)
    local program = hasSeparator(name) and name or installedProgram(name)
    if program == nil then
        error(name .. " is not on PATH", 0)
    end
    local ending = string.lower(string.sub(program, -4))
    if ending == ".cmd" or ending == ".bat" then
        return ____exports.throughCmd(
            command,
            table.concat(
                {
                    ____exports.quoteProgramForCmd(program),
                    unpack(__TS__ArrayMap(
                        args,
                        function(____, word) return ____exports.quoteForCmd(word) end
                    ))
                },
                " "
            )
        )
    end
    return __TS__ObjectAssign(
        {},
        command,
        {argv = {
            contains(program, "/") and (string.gsub(program, "/", "\\")) or program,
            unpack(args)
        }}
    )
end
return ____exports
