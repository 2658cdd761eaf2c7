-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats Prolog with the formatter of SWI-Prolog's lsp_server pack.", url = "https://github.com/jamesnvc/lsp_server", filetypes = {"prolog"}},
    command = "swipl",
    args = {"formatter", "$FILENAME"},
    stdin = false,
    flags = {global = {"*"}},
    executes_code = true,
    changes = "layout"
}
return ____exports
