-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____filetypes = require("preen.util.filetypes")
local mainFiletype = ____filetypes.mainFiletype
function ____exports.languageOf(filetype)
    local main = mainFiletype(filetype)
    return vim.treesitter.language.get_lang(filetype) or vim.treesitter.language.get_lang(main) or main
end
function ____exports.hasParser(filetype)
    return (pcall(
        vim.treesitter.get_string_parser,
        "",
        ____exports.languageOf(filetype)
    ))
end
function ____exports.syntaxTree(text, filetype)
    local ok, root = pcall(function()
        local ____opt_0 = vim.treesitter.get_string_parser(
            text,
            ____exports.languageOf(filetype)
        ):parse()[1]
        return ____opt_0 and ____opt_0:root()
    end)
    local ____ok_2
    if ok then
        ____ok_2 = root
    else
        ____ok_2 = nil
    end
    return ____ok_2
end
return ____exports
