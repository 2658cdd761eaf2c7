-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____snapshot = require("preen.buffer.snapshot")
local bufferNumber = ____snapshot.bufferNumber
local ____publish = require("preen.lint.publish")
local namespaceOf = ____publish.namespaceOf
local ____clients = require("preen.lsp.clients")
local isOwnServer = ____clients.isOwnServer
local ____log = require("preen.report.log")
local log = ____log.log
local logPath = ____log.logPath
local ____state = require("preen.config.state")
local settings = ____state.settings
local ____attach = require("preen.server.attach")
local updateBuffer = ____attach.updateBuffer
local ____config = require("preen.compat.null-ls.config")
local config = ____config.config
local ____program = require("preen.compat.null-ls.program")
local DEFAULT_TIMEOUT_MS = ____program.DEFAULT_TIMEOUT_MS
local ____registry = require("preen.compat.null-ls.registry")
local labelOf = ____registry.labelOf
local matching = ____registry.matching
local ____root = require("preen.compat.null-ls.root")
local usualRoot = ____root.usualRoot
local ____sources = require("preen.compat.null-ls.sources")
local available = ____sources.get_available
local function client()
    local ____array_0 = __TS__SparseArrayNew(unpack(vim.lsp.get_clients({bufnr = 0, name = "null-ls"})))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(vim.lsp.get_clients({name = "null-ls"}))
    )
    local clients = {__TS__SparseArraySpread(____array_0)}
    return __TS__ArrayFind(
        clients,
        function(____, each) return isOwnServer(each) end
    )
end
local function attach(bufnr)
    updateBuffer(bufferNumber(bufnr))
end
local function writer(level)
    return function(_self, message)
        log(
            level,
            type(message) == "string" and message or vim.inspect(message)
        )
    end
end
____exports.INTERNALS = {
    client = {
        get_client = client,
        get_id = function()
            local ____opt_1 = client()
            return ____opt_1 and ____opt_1.id
        end,
        try_add = attach,
        retry_add = attach
    },
    config = {get = function() return __TS__ObjectAssign({
        debounce = settings.lint_debounce_ms,
        debug = false,
        default_timeout = DEFAULT_TIMEOUT_MS,
        diagnostics_format = "#{m}",
        fallback_severity = 1,
        root_dir = usualRoot
    }, config) end},
    diagnostics = {get_namespace = function(id)
        local source = unpack(
            matching({id = id}),
            1,
            1
        )
        local ____temp_3
        if source == nil then
            ____temp_3 = nil
        else
            ____temp_3 = namespaceOf("null-ls:" .. labelOf(source._given))
        end
        return ____temp_3
    end},
    generators = {
        get_available = function(filetype, method) return __TS__ArrayMap(
            available(filetype, method),
            function(____, ____bindingPattern0)
                local generator
                generator = ____bindingPattern0.generator
                return generator
            end
        ) end,
        can_run = function(filetype, method) return #available(filetype, method) > 0 end
    },
    info = {show_window = function()
        vim.cmd("Preen info")
    end},
    logger = {
        trace = writer(0),
        debug = writer(1),
        info = writer(2),
        warn = writer(3),
        error = writer(4),
        get_path = logPath
    }
}
return ____exports
