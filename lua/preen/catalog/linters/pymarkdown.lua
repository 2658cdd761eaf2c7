-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____pymarkdownlnt = require("preen.catalog.formatters.pymarkdownlnt")
local formatter = ____pymarkdownlnt.default
local ____same_2Dprogram = require("preen.catalog.shared.same-program")
local sameProgramAs = ____same_2Dprogram.sameProgramAs
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks Markdown for style and structure.", url = "https://github.com/jackdewinter/pymarkdown", install = "pipx install pymarkdownlnt", filetypes = {"markdown"}}},
    sameProgramAs(formatter),
    {
        command = "pymarkdown",
        args = {"scan", "$FILENAME"},
        flags = {global = {
            "-d",
            "--disable-rules",
            "--enable-rules",
            "--enable-extensions",
            "--config",
            "--set",
            "--add-plugin"
        }},
        stdin = false,
        temp_file = true,
        real_path = true,
        positions = {unit = "codepoint"},
        parser = fromPattern("^(.-):(%d+):(%d+): (%u+%d+): (.+) %([%w,-]+%)$", {
            "file",
            "line",
            "column",
            "code",
            "message"
        }),
        auto = {job = "lint", commands = {"pymarkdown scan"}, hooks = {"pymarkdown"}, flags = {values = {"-d", "--disable-rules", "--enable-rules"}, files = {"--config"}}}
    }
)
return ____exports
