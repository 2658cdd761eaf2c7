-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____log = require("preen.report.log")
local logPath = ____log.logPath
local ____context = require("preen.tool.context")
local contextOf = ____context.contextOf
local ____resolve = require("preen.tool.resolve")
local resolveTool = ____resolve.resolveTool
local ____select = require("preen.tool.select")
local configuredTools = ____select.configuredTools
local suppliedTools = ____select.suppliedTools
local ____trust_2Dlist = require("preen.project.trust-list")
local readTrustList = ____trust_2Dlist.readTrustList
local trustListPath = ____trust_2Dlist.trustListPath
local function subjectBuffer()
    local previous = vim.fn.bufnr("#")
    return previous > 0 and vim.api.nvim_buf_is_loaded(previous) and previous or vim.api.nvim_get_current_buf()
end
local function checkTools(kind)
    vim.health.start(kind .. "s")
    local ctx = contextOf(subjectBuffer())
    local ____array_0 = __TS__SparseArrayNew(unpack(configuredTools(kind, ctx.buf)))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(suppliedTools(kind, ctx.buf))
    )
    local names = {__TS__SparseArraySpread(____array_0)}
    if #names == 0 then
        vim.health.info(("none in " .. kind) .. "s_by_ft")
    end
    for ____, name in ipairs(names) do
        local tool = resolveTool(kind, name, ctx, "asked")
        if tool.state == "ready" then
            local ____vim_health_ok_4 = vim.health.ok
            local ____opt_1 = tool.launch
            local ____array_3 = __TS__SparseArrayNew(unpack(____opt_1 and ____opt_1.words or ({})))
            __TS__SparseArrayPush(____array_3, tool.executable or "runs inside Neovim")
            ____vim_health_ok_4((name .. ": ") .. table.concat(
                {__TS__SparseArraySpread(____array_3)},
                " "
            ))
        elseif tool.state == "invalid" then
            vim.health.error((name .. ": ") .. tool.reason)
        elseif tool.state == "missing" then
            vim.health.warn((name .. ": ") .. tool.reason, ((("If it is installed elsewhere, set " .. kind) .. "s.") .. name) .. ".command.")
        else
            vim.health.info((name .. ": ") .. tool.reason)
        end
    end
end
function ____exports.check()
    vim.health.start("preen")
    if vim.fn.has("nvim-0.10") ~= 1 then
        vim.health.error("preen needs Neovim 0.10 or later")
        return
    end
    vim.health.info("log: " .. logPath())
    local ok, list = pcall(readTrustList)
    if ok then
        vim.health.ok((("trusted projects: " .. tostring(#list.projects)) .. ", in ") .. trustListPath())
    else
        vim.health.error(list)
    end
    checkTools("formatter")
    checkTools("linter")
end
return ____exports
