-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____buffer_2Doptions = require("preen.util.buffer-options")
local bufferOptions = ____buffer_2Doptions.bufferOptions
local ____offers = require("preen.server.offers")
local offersFor = ____offers.offersFor
local NAME = "preen"
local attached = {}
local function detach(buf, id)
    attached[buf] = nil
    local client = unpack(
        vim.lsp.get_clients({id = id}),
        1,
        1
    )
    if client == nil then
        return
    end
    if client.attached_buffers[buf] ~= nil then
        vim.lsp.buf_detach_client(buf, id)
    end
    if vim.tbl_isempty(client.attached_buffers) then
        client.rpc.terminate()
    end
end
local function attach(buf, offers)
    local key = vim.inspect(offers)
    local ____require_result_0 = require("preen.server.connection")
    local openConnection = ____require_result_0.openConnection
    local id = vim.lsp.start(
        __TS__ObjectAssign(
            {name = NAME},
            offers.config,
            {
                cmd = function(dispatchers) return openConnection(offers, dispatchers) end,
                preen_offers = key
            }
        ),
        {
            bufnr = buf,
            reuse_client = function(client) return client.config.preen_offers == key and not client.rpc.is_closing() end
        }
    )
    if id ~= nil then
        attached[buf] = {id = id, offers = offers}
    end
end
vim.api.nvim_create_autocmd(
    "BufUnload",
    {
        group = vim.api.nvim_create_augroup("preen.attached", {}),
        callback = function(____bindingPattern0)
            local buf
            buf = ____bindingPattern0.buf
            attached[buf] = nil
        end
    }
)
function ____exports.updateBuffer(buf)
    if not vim.api.nvim_buf_is_loaded(buf) then
        return
    end
    local current = attached[buf]
    local ____temp_3
    if bufferOptions(buf).buftype == "" then
        ____temp_3 = offersFor(buf, (current and current.offers.actions) == true)
    else
        ____temp_3 = nil
    end
    local offers = ____temp_3
    if vim.deep_equal(offers, current and current.offers) then
        return
    end
    if current ~= nil then
        detach(buf, current.id)
    end
    if offers ~= nil then
        attach(buf, offers)
    end
end
function ____exports.updateAllBuffers()
    for ____, buf in ipairs(vim.api.nvim_list_bufs()) do
        if attached[buf] ~= nil or bufferOptions(buf).filetype ~= "" then
            ____exports.updateBuffer(buf)
        end
    end
end
return ____exports
