-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local SCRIPT = "scripts/format-queries.lua"
local function findScript()
    return vim.api.nvim_get_runtime_file(SCRIPT, false)[1]
end
____exports.default = {
    meta = {description = "Formats tree-sitter queries with a script that older nvim-treesitter versions ship.", url = "https://github.com/nvim-treesitter/nvim-treesitter", filetypes = {"query"}, deprecated = true},
    command = "nvim",
    args = function() return {
        "-l",
        findScript() or "",
        "$FILENAME"
    } end,
    stdin = false,
    tmpfile_format = ".preen.$RANDOM.scm",
    condition = function() return findScript() ~= nil end,
    executes_code = false,
    changes = "layout"
}
return ____exports
