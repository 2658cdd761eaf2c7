-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____files = require("preen.util.files")
local fileStamp = ____files.fileStamp
local readFile = ____files.readFile
local ____json = require("preen.util.json")
local decodeJson = ____json.decodeJson
local ____paths = require("preen.util.paths")
local absolutePath = ____paths.absolutePath
local ____shell_2Dwords = require("preen.text.shell-words")
local shellCommands = ____shell_2Dwords.shellCommands
local ____compile_2Ddatabase = require("preen.catalog.shared.compile-database")
local buildFolder = ____compile_2Ddatabase.buildFolder
local DATABASE = "compile_commands.json"
local FLAGS_FILE = "compile_flags.txt"
local PATH_FLAGS = {
    "-I",
    "-isystem",
    "-iquote",
    "-idirafter",
    "-include"
}
local PLAIN_FLAGS = {
    "^%-[DU].",
    "^%-std=[%w+:]+$",
    "^%-W[%w=+-]+$",
    "^%-pedantic[%l-]*$",
    "^%-pthread$",
    "^%-fopenmp$"
}
local function keptOf(words, folder)
    local kept = {}
    do
        local index = 0
        while index < #words do
            local word = words[index + 1] or ""
            if word == "-D" or word == "-U" or __TS__ArrayIncludes(PATH_FLAGS, word) then
                local ____words_0 = words
                index = index + 1
                word = word .. (____words_0[index + 1] or "")
            end
            local flag = __TS__ArrayFind(
                PATH_FLAGS,
                function(____, start) return vim.startswith(word, start) and not vim.startswith(word, start .. "-") end
            )
            if flag ~= nil then
                __TS__ArrayPush(
                    kept,
                    flag,
                    absolutePath(
                        __TS__StringSlice(word, #flag),
                        folder
                    )
                )
            elseif __TS__ArraySome(
                PLAIN_FLAGS,
                function(____, pattern) return matches(word, pattern) end
            ) then
                kept[#kept + 1] = word
            end
            index = index + 1
        end
    end
    return kept
end
local lastRead
local function entriesOf(path)
    local key = (path .. "\n") .. fileStamp(path)
    if (lastRead and lastRead.key) == key then
        return lastRead.entries
    end
    local entries = decodeJson(readFile(path) or "")
    if not vim.islist(entries) then
        error(path .. " is not a list of compile commands; generate it again", 0)
    end
    lastRead = {key = key, entries = entries}
    return lastRead.entries
end
local function entryFor(entries, ____bindingPattern0)
    local filetype
    local dirname
    local filename
    filename = ____bindingPattern0.filename
    dirname = ____bindingPattern0.dirname
    filetype = ____bindingPattern0.filetype
    local function pathOf(____bindingPattern0)
        local directory
        local file
        file = ____bindingPattern0.file
        directory = ____bindingPattern0.directory
        return absolutePath(file, directory)
    end
    local name = vim.fs.basename(filename)
    local own = __TS__ArrayFind(
        entries,
        function(____, entry) return vim.endswith(entry.file, name) and pathOf(entry) == filename end
    )
    if own ~= nil then
        return own
    end
    local alike = __TS__ArrayFilter(
        entries,
        function(____, ____bindingPattern0)
            local file
            file = ____bindingPattern0.file
            return vim.endswith(file, ".c") == (filetype == "c")
        end
    )
    return __TS__ArrayFind(
        alike,
        function(____, entry) return vim.fs.dirname(pathOf(entry)) == dirname end
    ) or alike[1]
end
function ____exports.compileFlags(ctx)
    local found = findMarker(
        buildFolder(ctx) or ctx.dirname,
        {DATABASE, FLAGS_FILE}
    )
    if found == nil then
        return {}
    end
    if vim.endswith(found.path, FLAGS_FILE) then
        return keptOf(
            vim.split(
                readFile(found.path) or "",
                "\r?\n"
            ),
            found.folder
        )
    end
    local entry = entryFor(
        entriesOf(found.path),
        ctx
    )
    return entry == nil and ({}) or keptOf(
        entry.arguments or shellCommands(entry.command or "")[1] or ({}),
        entry.directory
    )
end
return ____exports
