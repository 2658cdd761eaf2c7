-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____gcc = require("preen.catalog.shared.gcc")
local takeTrailingCode = ____gcc.takeTrailingCode
local ____named_2Dtext = require("preen.catalog.shared.named-text")
local namedBy = ____named_2Dtext.namedBy
local ____own_2Dfolder = require("preen.catalog.shared.own-folder")
local ownFolder = ____own_2Dfolder.ownFolder
local ____scratch = require("preen.catalog.shared.scratch")
local scratchPath = ____scratch.scratchPath
____exports.default = {
    meta = {description = "Shows the Netwide Assembler's errors and warnings.", url = "https://www.nasm.us/", filetypes = {"nasm", "asm"}},
    command = "nasm",
    args = function() return {
        "-X",
        "gnu",
        "-f",
        "elf64",
        "-o",
        scratchPath("nasm"),
        "$FILENAME"
    } end,
    stdin = false,
    temp_file = true,
    real_path = true,
    cwd = ownFolder,
    stream = "stderr",
    executes_code = false,
    positions = {},
    parser = fromPattern(
        "^(.-):(%d+): (%l+): (.+)$",
        {"file", "line", "severity", "message"},
        function(finding, line) return namedBy("`(.-)'")(
            takeTrailingCode(finding),
            line
        ) end
    )
}
return ____exports
