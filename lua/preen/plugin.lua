-- Generated from src/ by `make build`. Do not edit.
if jit then jit.off(true, true) end
package.preload["preen.compat.install"] = function()
local ____exports = {}
local isOff
local ____load = require("preen.util.load")
local searchers = ____load.searchers
function isOff()
return vim.g.preen_compat == false or vim.g.preen_compat == 0
end
function ____exports.offer(name, run, options)
if vim.fn.exists(":" .. name) ~= 2 then
vim.api.nvim_create_user_command(name, run, options)
end
end
function ____exports.offerCommands()
if isOff() then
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
local PLUGINS = {conform = {"conform.nvim"}, lint = {"nvim-lint"}, ["null-ls"] = {"none-ls.nvim", "null-ls.nvim"}, guard = {"guard.nvim"}}
function ____exports.installSearcher()
if vim.g.loaded_preen_compat == true then
return
end
vim.g.loaded_preen_compat = true
searchers[#searchers + 1] = function(name)
local plugin, submodule = string.match(name, "^([^./]+)[./]?(.*)$")
local ____temp_0
if plugin == nil then
____temp_0 = nil
else
____temp_0 = PLUGINS[plugin]
end
local specNames = ____temp_0
if plugin == nil or specNames == nil or isOff() then
return nil
end
return require("preen.compat.serve").loaderFor(name, submodule or "", {plugin = plugin, specNames = specNames, offerCommands = ____exports.offerCommands})
end
end
return ____exports
end
package.preload["preen.util.load"] = function()
local ____exports = {}
local requireByName = require
function ____exports.load(name)
return requireByName(name)
end
local modules = _G.package
____exports.loadedModules = modules.loaded
____exports.searchers = modules.loaders
return ____exports
end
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
