-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____apply = require("preen.config.apply")
local applyOptions = ____apply.applyOptions
local ____state = require("preen.config.state")
local settings = ____state.settings
local EDITS = {"TextChanged", "TextChangedI", "TextChangedP", "InsertLeave"}
local function onSave()
    return require("preen.save.on-save")
end
local function ahead()
    return require("preen.save.ahead")
end
local function attachment()
    return require("preen.server.attach")
end
local function triggers()
    return require("preen.lint.triggers")
end
local function listen(group, events, handler, extra)
    vim.api.nvim_create_autocmd(
        events,
        {
            pattern = extra and extra.pattern,
            nested = extra and extra.nested,
            group = group,
            callback = function(event)
                handler(event)
            end
        }
    )
end
local function watchSaves()
    local group = vim.api.nvim_create_augroup("preen.format", {})
    if settings.format_on_save ~= false then
        listen(
            group,
            "BufWritePre",
            function(____bindingPattern0)
                local buf
                buf = ____bindingPattern0.buf
                onSave().formatBeforeWrite(buf)
            end
        )
    end
    if settings.format_after_save ~= false then
        listen(
            group,
            "BufWritePost",
            function(____bindingPattern0)
                local match
                local buf
                buf = ____bindingPattern0.buf
                match = ____bindingPattern0.match
                onSave().formatAfterWrite(buf, match)
            end,
            {nested = true}
        )
        listen(
            group,
            {"QuitPre", "VimLeavePre"},
            function()
                require("preen.save.write-back").finishBeforeQuit()
            end,
            {nested = true}
        )
    end
    local ____opt_4 = package.loaded["preen.save.ahead"]
    if ____opt_4 ~= nil then
        ____opt_4.dropAll()
    end
    if settings.format_ahead and settings.format_on_save ~= false then
        listen(
            group,
            EDITS,
            function(____bindingPattern0)
                local event
                local buf
                buf = ____bindingPattern0.buf
                event = ____bindingPattern0.event
                ahead().onEdit(buf, event)
            end
        )
    end
end
local function watchForLinting()
    local group = vim.api.nvim_create_augroup("preen.lint", {})
    local function handler(event)
        triggers().onLintEvent(event)
    end
    listen(
        group,
        vim.list_extend({"FileType", "BufReadPost", "BufWritePost"}, EDITS),
        handler
    )
    listen(group, "User", handler, {pattern = "PreenFormatPost"})
    if vim.v.vim_did_enter == 1 or vim.api.nvim_get_option_value("filetype", {buf = 0}) ~= "" then
        vim.schedule(function()
            triggers().lintShownBuffers()
        end)
    end
end
function ____exports.watchForServer(updatesOpenBuffers)
    if updatesOpenBuffers == nil then
        updatesOpenBuffers = true
    end
    local group = vim.api.nvim_create_augroup("preen.server", {})
    listen(
        group,
        "User",
        function(____bindingPattern0)
            local data
            data = ____bindingPattern0.data
            attachment().updateBuffer(data.buf)
        end,
        {pattern = "PreenLintPost"}
    )
    local ____settings_6 = settings
    local server = ____settings_6.server
    local sources = ____settings_6.sources
    local offersAnywhere = not vim.tbl_isempty(sources) or type(server) == "table" and server.formatting == true
    if offersAnywhere then
        listen(
            group,
            {"FileType", "BufWinEnter"},
            function(____bindingPattern0)
                local buf
                buf = ____bindingPattern0.buf
                attachment().updateBuffer(buf)
            end
        )
    end
    if updatesOpenBuffers and (offersAnywhere or package.loaded["preen.server.attach"] ~= nil) then
        attachment().updateAllBuffers()
    end
end
function ____exports.setup(options)
    local problems = applyOptions(options)
    if #problems > 0 then
        require("preen.report.notices").reportProblems(problems)
    end
    if type(options) ~= "table" then
        return
    end
    watchSaves()
    local lints = (options.linters_by_ft or options.lint_on) ~= nil or options.auto == true
    if lints then
        watchForLinting()
    end
    local ____lints_8 = lints
    if not ____lints_8 then
        local ____options_server_7 = options.server
        if ____options_server_7 == nil then
            ____options_server_7 = options.sources
        end
        ____lints_8 = ____options_server_7 ~= nil
    end
    if ____lints_8 then
        ____exports.watchForServer()
    end
end
return ____exports
