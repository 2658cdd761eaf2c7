-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Updates the table of contents at a <!-- toc --> comment in Markdown.", url = "https://github.com/jonschlinkert/markdown-toc", install = "npm install -g markdown-toc", filetypes = {"markdown"}},
    command = "markdown-toc",
    args = function(_self, ctx) return {
        "--indent=" .. (ctx.expandtab and string.rep(" ", ctx.shiftwidth) or "\t"),
        "-i",
        "$FILENAME"
    } end,
    stdin = false,
    local_dirs = NODE_BIN,
    executes_code = true,
    changes = "content"
}
return ____exports
