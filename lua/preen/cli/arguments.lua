-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayJoin = ____lualib.__TS__ArrayJoin
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____suggest = require("preen.text.suggest")
local didYouMean = ____suggest.didYouMean
____exports.USAGE = "usage: preen format [--check] [--diff] [OPTION...] [PATH...]\n       preen lint [--fix] [OPTION...] [PATH...]\n       preen which [--json] [OPTION...] [PATH...]\n       preen --version\n\nNo PATH means the current folder. The PATH - is standard input.\nwhich says what would run on each file and why, and runs nothing.\n\n  --check         write nothing, and name the files that are not formatted\n  --diff          write nothing, and print what would change\n  --fix           apply the linters' safe fixes, and report what is left\n  --staged        check the text that is staged in git, and write nothing\n  --format NAME   report as text, json, github or sarif\n  --json          the same as --format json\n  --exclude GLOB  leave out what matches, as a line of .gitignore would; may be repeated\n  --stdin-filename NAME\n                  the file that standard input stands for\n  --config FILE   a Lua file that returns the table for setup(); without it, the project's own files choose the tools\n  --trust         let tools run the project's code\n  --jobs N        how many tools at a time; the default is one a core\n\nExit status: 0 if clean, 1 for unformatted files or findings, 2 for a usage error or a tool that failed, is missing or was held back.\n"
local REPORTS = {"text", "json", "github", "sarif"}
local RUNNING = {
    "--trust",
    "--config",
    "--jobs",
    "--exclude",
    "--staged",
    "--format",
    "--stdin-filename"
}
local OPTIONS = {
    format = {
        "--check",
        "--diff",
        unpack(RUNNING)
    },
    lint = {
        "--json",
        "--fix",
        unpack(RUNNING)
    },
    which = {
        "--json",
        "--trust",
        "--config",
        "--exclude",
        "--staged"
    }
}
local SETTERS = {
    ["--config"] = function(parsed, value)
        local ____value_0 = value
        parsed.config = ____value_0
        return ____value_0
    end,
    ["--exclude"] = function(parsed, value)
        local ____parsed_excludes_1 = parsed.excludes
        local ____temp_2 = #____parsed_excludes_1 + 1
        ____parsed_excludes_1[____temp_2] = value
        return ____temp_2
    end,
    ["--stdin-filename"] = function(parsed, value)
        local ____value_3 = value
        parsed.stdinName = ____value_3
        return ____value_3
    end,
    ["--format"] = function(parsed, value)
        local report = __TS__ArrayFind(
            REPORTS,
            function(____, name) return name == value end
        )
        if report == nil then
            error(
                ((("--format needs one of " .. __TS__ArrayJoin(REPORTS, ", ")) .. ", not \"") .. value) .. "\"",
                0
            )
        end
        parsed.report = report
    end,
    ["--jobs"] = function(parsed, value)
        parsed.jobs = tonumber((string.match(value, "^[1-9]%d*$")))
        if parsed.jobs == nil then
            error(("--jobs needs a number, 1 or more, not \"" .. value) .. "\"", 0)
        end
    end
}
local function startOf(command)
    return {
        command = command,
        paths = {},
        flags = {},
        report = "text",
        excludes = {}
    }
end
local function questionIn(word)
    if word == "--help" or word == "-h" then
        return startOf("help")
    end
    return word == "--version" and startOf("version") or nil
end
local function settle(parsed, readsInput)
    local ____parsed_4 = parsed
    local command = ____parsed_4.command
    local flags = ____parsed_4.flags
    local paths = ____parsed_4.paths
    local stdinName = ____parsed_4.stdinName
    if readsInput and stdinName == nil then
        error("- needs --stdin-filename NAME, by which the tools and their config are chosen", 0)
    end
    if stdinName ~= nil and (#paths > 0 or flags["--staged"] == true) then
        error("standard input cannot go with other paths or --staged", 0)
    end
    if flags["--staged"] == true and flags["--fix"] == true then
        error("--staged writes nothing, so it cannot go with --fix", 0)
    end
    if flags["--json"] == true then
        parsed.report = "json"
    end
    local printsText = flags["--diff"] == true or stdinName ~= nil and (flags["--fix"] == true or command == "format" and flags["--check"] ~= true)
    if printsText and parsed.report ~= "text" then
        error(("--format " .. parsed.report) .. " needs standard output, where this run prints text", 0)
    end
    if #paths == 0 then
        paths[#paths + 1] = "."
    end
    return parsed
end
function ____exports.parseArguments(____bindingPattern0)
    local words
    local command
    command = ____bindingPattern0[1]
    words = __TS__ArraySlice(____bindingPattern0, 1)
    local question = questionIn(command)
    if question ~= nil then
        return question
    end
    if command == nil then
        error("name a command: format, lint or which", 0)
    end
    if command ~= "format" and command ~= "lint" and command ~= "which" then
        error(
            (("unknown command \"" .. command) .. "\"") .. didYouMean(
                command,
                vim.tbl_keys(OPTIONS)
            ),
            0
        )
    end
    local parsed = startOf(command)
    local onlyPaths, readsInput = false, false
    do
        local index = 0
        while index < #words do
            local word = words[index + 1] or ""
            local name, joined = string.match(word, "^(%-%-[%a-]+)=(.*)$")
            if name == nil then
                name = word
            end
            local set = SETTERS[name]
            if word == "-" and (not onlyPaths or parsed.stdinName ~= nil) then
                readsInput = true
            elseif onlyPaths or not vim.startswith(word, "-") then
                local ____parsed_paths_5 = parsed.paths
                ____parsed_paths_5[#____parsed_paths_5 + 1] = word
            elseif questionIn(word) ~= nil then
                return questionIn(word)
            elseif word == "--" then
                onlyPaths = true
            elseif not __TS__ArrayIncludes(OPTIONS[command], set == nil and word or name) then
                error(
                    ((command .. " has no option ") .. word) .. didYouMean(word, OPTIONS[command]),
                    0
                )
            elseif set == nil then
                parsed.flags[word] = true
            else
                local ____joined_7 = joined
                if ____joined_7 == nil then
                    local ____words_6 = words
                    index = index + 1
                    ____joined_7 = ____words_6[index + 1]
                end
                local value = ____joined_7 or ""
                if value == "" then
                    error(name .. " needs a value", 0)
                end
                set(parsed, value)
            end
            index = index + 1
        end
    end
    return settle(parsed, readsInput)
end
return ____exports
