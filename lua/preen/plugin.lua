-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____install = require("preen.compat.install")
local installSearcher = ____install.installSearcher
local offerCommands = ____install.offerCommands
local function command()
    return require("preen.ui.command")
end
vim.api.nvim_create_user_command(
    "Preen",
    function(call)
        command().run(call)
    end,
    {
        nargs = "*",
        bang = true,
        range = true,
        desc = "Format, lint, or look at what preen does",
        complete = function(lead, line) return command().complete(lead, line) end
    }
)
vim.api.nvim_create_user_command(
    "PreenInfo",
    function()
        vim.cmd("Preen info")
    end,
    {desc = "Show what preen runs in this buffer"}
)
local MAPPING = {noremap = true}
vim.api.nvim_set_keymap("n", "<Plug>(preen-format)", "<Cmd>Preen format<CR>", MAPPING)
vim.api.nvim_set_keymap("x", "<Plug>(preen-format)", "<Cmd>Preen format<CR>", MAPPING)
vim.api.nvim_set_keymap("n", "<Plug>(preen-lint)", "<Cmd>Preen lint<CR>", MAPPING)
vim.api.nvim_create_autocmd(
    {"BufReadPost", "BufWritePre", "BufWritePost"},
    {
        group = vim.api.nvim_create_augroup("preen.consent", {}),
        callback = function(____bindingPattern0)
            local event
            local buf
            buf = ____bindingPattern0.buf
            event = ____bindingPattern0.event
            local variables = vim.b[buf] or ({})
            if event ~= "BufReadPost" then
                variables.preen_touched = vim.api.nvim_buf_get_name(buf)
            elseif buf == vim.api.nvim_get_current_buf() then
                variables.preen_change_at_read = vim.fn.changenr()
            end
        end
    }
)
installSearcher()
offerCommands()
return ____exports
