-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
local ____ignore_2Dlists = require("preen.catalog.shared.ignore-lists")
local ignoreFile = ____ignore_2Dlists.ignoreFile
local SYNTAX_FLAGS = {markdown = {}, html = {"--html"}, mdx = {"--mdx"}, ["markdown.mdx"] = {"--mdx"}}
____exports.default = {
    meta = {description = "Points out insensitive wording in English prose.", url = "https://alexjs.com/", install = "npm install -g alex", filetypes = {"markdown", "text", "html", "mdx"}},
    command = "alex",
    args = function(_, ____bindingPattern0)
        local filetype
        filetype = ____bindingPattern0.filetype
        return {
            "--stdin",
            unpack(SYNTAX_FLAGS[filetype] or ({"--text"}))
        }
    end,
    stream = "stderr",
    local_dirs = NODE_BIN,
    root_markers = {".alexrc", ".alexrc.*", "package.json"},
    ignore_lists = {ignoreFile(".alexignore")},
    executes_code = {".alexrc.*js", {file = ".alexrc*", pattern = "plugins"}, {file = "package.json", pattern = "\"alex\"%s*:%s*{"}},
    positions = {unit = "utf16"},
    parser = fromPattern("^%s*(%d+):(%d+)%-(%d+):(%d+)%s+(%a+)%s+(.-)%s%s+(%S+)%s+%S+$", {
        "line",
        "column",
        "end_line",
        "end_column",
        "severity",
        "message",
        "code"
    })
}
return ____exports
