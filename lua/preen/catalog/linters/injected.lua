-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Lints the code blocks that treesitter finds, each with its own language's linters.", url = "https://neovim.io/doc/user/treesitter.html#treesitter-language-injections", filetypes = {"*"}},
    options = {
        ignore_errors = false,
        ignore_codes = {},
        lang_to_ft = {bash = "sh", dash = "sh", ksh = "sh", shell = "sh"},
        lang_to_ext = {},
        lang_to_linters = {}
    },
    ignore_lists = "host",
    executes_code = false,
    positions = {unit = "byte"},
    condition = function(_self, ____bindingPattern0)
        local filetype
        filetype = ____bindingPattern0.filetype
        return require("preen.document.syntax-tree").hasParser(filetype)
    end,
    lint = function(____self, ctx, lines) return require("preen.lint.injected").lintInjected(ctx, lines, ____self) end
}
return ____exports
