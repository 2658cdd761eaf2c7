-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPatterns = ____pattern.fromPatterns
local ____remark = require("preen.catalog.shared.remark")
local remarkProgram = ____remark.remarkProgram
____exports.default = __TS__ObjectAssign(
    {meta = {description = "Checks Markdown with the project's remark-lint rules.", url = "https://github.com/remarkjs/remark-lint", install = "npm install -g remark-cli", filetypes = {"markdown"}}},
    remarkProgram,
    {
        args = {
            "--no-color",
            "--no-stdout",
            "--quiet",
            "--file-path",
            "$FILENAME"
        },
        stream = "stderr",
        source = "remark-lint",
        positions = {unit = "utf16"},
        parser = fromPatterns({{pattern = "^ *(%d+):(%d+)%-?(%d*):?(%d*) +(%l+) +(.-) +(%S+) +%S+$", groups = {
            "line",
            "column",
            "end_line",
            "end_column",
            "severity",
            "message",
            "code"
        }}, {pattern = "^ +(warning) +(.-) +(%S+) +%S+$", groups = {"severity", "message", "code"}}})
    }
)
return ____exports
