-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Ruby by printing its syntax tree anew.", url = "https://github.com/ruby-syntax-tree/syntax_tree", filetypes = {"ruby"}},
    command = "stree",
    args = {"write", "$FILENAME"},
    stdin = false,
    root_markers = {".streerc"},
    executes_code = {".streerc"},
    changes = "content"
}
return ____exports
