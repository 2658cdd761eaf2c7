-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Formats the code blocks that treesitter finds, each with its own language's formatters.", url = "https://neovim.io/doc/user/treesitter.html#treesitter-language-injections", filetypes = {"*"}},
    options = {ignore_errors = false, lang_to_ft = {bash = "sh"}, lang_to_ext = {}, lang_to_formatters = {}},
    ignore_lists = "host",
    executes_code = false,
    condition = function(_self, ____bindingPattern0)
        local filetype
        filetype = ____bindingPattern0.filetype
        return require("preen.document.syntax-tree").hasParser(filetype)
    end,
    format = function(____self, ctx, lines, callback)
        local ____require_result_0 = require("preen.format.injected")
        local formatInjected = ____require_result_0.formatInjected
        local result = formatInjected(ctx, lines, ____self.options or ({}))
        callback(result.failure, result.lines, true)
    end,
    changes = "content"
}
return ____exports
