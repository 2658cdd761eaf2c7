-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.PLUGINS = {conform = {"conform.nvim"}, lint = {"nvim-lint"}, ["null-ls"] = {"none-ls.nvim", "null-ls.nvim"}, guard = {"guard.nvim"}}
function ____exports.isOff()
    return vim.g.preen_compat == false or vim.g.preen_compat == 0
end
function ____exports.offer(name, run, options)
    if vim.fn.exists(":" .. name) ~= 2 then
        vim.api.nvim_create_user_command(name, run, options)
    end
end
function ____exports.offerCommands()
    if ____exports.isOff() then
        return
    end
    ____exports.offer(
        "ConformInfo",
        function()
            require("preen.compat.info-command").showInfo("conform", "ConformInfo")
        end,
        {desc = "Show what preen runs in this buffer"}
    )
end
return ____exports
