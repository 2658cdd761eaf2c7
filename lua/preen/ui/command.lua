-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____range = require("preen.format.range")
local lineRange = ____range.lineRange
local ____run = require("preen.format.run")
local formatBuffer = ____run.formatBuffer
local ____run = require("preen.lint.run")
local lintBuffer = ____run.lintBuffer
local ____log = require("preen.report.log")
local logPath = ____log.logPath
local ____notices = require("preen.report.notices")
local notify = ____notices.notify
local ____suggest = require("preen.text.suggest")
local didYouMean = ____suggest.didYouMean
local ____catalog = require("preen.tool.catalog")
local builtin = ____catalog.builtin
local ____registry = require("preen.tool.registry")
local toolNames = ____registry.toolNames
local ____files = require("preen.util.files")
local exists = ____files.exists
local ____lists = require("preen.util.lists")
local sorted = ____lists.sorted
local unique = ____lists.unique
local ____fix = require("preen.ui.fix")
local fix = ____fix.fix
local FIX_WORDS = ____fix.FIX_WORDS
local ____info_2Dwindow = require("preen.ui.info-window")
local openInfo = ____info_2Dwindow.openInfo
local ____many_2Dfiles = require("preen.ui.many-files")
local cancelFiles = ____many_2Dfiles.cancelFiles
local formatPaths = ____many_2Dfiles.formatPaths
local lintPaths = ____many_2Dfiles.lintPaths
local listProjectFindings = ____many_2Dfiles.listProjectFindings
local ____switches = require("preen.ui.switches")
local setSwitches = ____switches.setSwitches
local switchWords = ____switches.switchWords
local ____trust = require("preen.ui.trust")
local trustProject = ____trust.trustProject
local untrustProject = ____trust.untrustProject
local PATIENT_MS = 60000
local function toolsAndPaths(kind, words)
    local known = #words == 0 and ({}) or toolNames(kind)
    local tools = {}
    local paths = {}
    for ____, word in ipairs(words) do
        do
            if __TS__ArrayIncludes(known, word) or builtin(kind, word) ~= nil and not exists(word) then
                tools[#tools + 1] = word
                goto __continue3
            end
            local found = exists(word) and ({word}) or vim.fn.glob(word, true, true)
            if #found == 0 then
                error(
                    (((("\"" .. word) .. "\" is neither a ") .. kind) .. " nor a path") .. didYouMean(word, known),
                    0
                )
            end
            vim.list_extend(paths, found)
        end
        ::__continue3::
    end
    local ____temp_0
    if #tools == 0 then
        ____temp_0 = nil
    else
        ____temp_0 = tools
    end
    return {tools = ____temp_0, paths = paths}
end
local function completeToolsAndPaths(kind)
    return function(lead)
        local ____array_1 = __TS__SparseArrayNew(unpack(toolNames(kind)))
        __TS__SparseArrayPush(
            ____array_1,
            unpack(__TS__ArrayMap(
                vim.fn.getcompletion(lead, "file"),
                function(____, path) return vim.fn.escape(path, " \\") end
            ))
        )
        return {__TS__SparseArraySpread(____array_1)}
    end
end
local function lint(words)
    local ____toolsAndPaths_result_2 = toolsAndPaths("linter", words)
    local tools = ____toolsAndPaths_result_2.tools
    local paths = ____toolsAndPaths_result_2.paths
    if #paths > 0 then
        lintPaths(paths, tools)
        return
    end
    local tasks = lintBuffer(tools, {}, true)
    local ____opt_3 = package.loaded["preen.lint.project"]
    local projects = ____opt_3 and ____opt_3.projectsRunBy(tasks) or ({})
    listProjectFindings(projects)
end
local function format(words, ____bindingPattern0)
    local bang
    local line2
    local line1
    local range
    range = ____bindingPattern0.range
    line1 = ____bindingPattern0.line1
    line2 = ____bindingPattern0.line2
    bang = ____bindingPattern0.bang
    local ____toolsAndPaths_result_5 = toolsAndPaths("formatter", words)
    local tools = ____toolsAndPaths_result_5.tools
    local paths = ____toolsAndPaths_result_5.paths
    if #paths > 0 then
        if range > 0 then
            error("a range cannot go with paths", 0)
        end
        formatPaths(paths, tools)
        return
    end
    local ____tools_7 = tools
    local ____temp_6
    if range == 0 then
        ____temp_6 = nil
    else
        ____temp_6 = lineRange(line1, line2)
    end
    local options = {formatters = ____tools_7, range = ____temp_6, async = bang, timeout_ms = PATIENT_MS}
    formatBuffer(options, nil, {verbose = true})
end
local function showLog()
    if not exists(logPath()) then
        notify(
            2,
            "nothing is logged yet; the log will be " .. logPath()
        )
    else
        vim.cmd("split + " .. vim.fn.fnameescape(logPath()))
    end
end
local function switchCommand(on)
    return {
        run = function(words, ____bindingPattern0)
            local bang
            bang = ____bindingPattern0.bang
            setSwitches(words, on, bang)
        end,
        complete = switchWords
    }
end
local SUBCOMMANDS = {
    format = {
        run = format,
        complete = completeToolsAndPaths("formatter")
    },
    lint = {
        run = lint,
        complete = completeToolsAndPaths("linter")
    },
    fix = {
        run = fix,
        complete = function() return FIX_WORDS end
    },
    cancel = {run = cancelFiles},
    info = {run = openInfo},
    log = {run = showLog},
    enable = switchCommand(true),
    disable = switchCommand(false),
    toggle = switchCommand(nil),
    trust = {run = trustProject},
    untrust = {run = untrustProject}
}
local function subcommandNames()
    return sorted(vim.tbl_keys(SUBCOMMANDS))
end
local function dispatch(call)
    local ____call_fargs_8 = call.fargs
    local name = ____call_fargs_8[1]
    if name == nil then
        name = "info"
    end
    local words = __TS__ArraySlice(____call_fargs_8, 1)
    local subcommand = SUBCOMMANDS[name]
    if subcommand == nil then
        local hint = didYouMean(
            name,
            subcommandNames()
        )
        error(
            (("unknown subcommand \"" .. name) .. "\"") .. (hint == "" and "; use one of " .. table.concat(
                subcommandNames(),
                ", "
            ) or hint),
            0
        )
    end
    if subcommand.complete == nil and #words > 0 then
        error((":Preen " .. name) .. " takes no arguments", 0)
    end
    subcommand.run(words, call)
end
function ____exports.run(call)
    local ok, failure = pcall(dispatch, call)
    if not ok then
        notify(4, failure)
    end
end
function ____exports.complete(lead, line)
    local name = (string.match(line, "Pr%a*!?%s+(%S+)%s"))
    local ____temp_13
    if name == nil then
        ____temp_13 = subcommandNames()
    else
        local ____opt_11 = SUBCOMMANDS[name]
        local ____opt_9 = ____opt_11 and ____opt_11.complete
        ____temp_13 = ____opt_9 and ____opt_9(lead) or ({})
    end
    local candidates = ____temp_13
    return sorted(unique(__TS__ArrayFilter(
        candidates,
        function(____, candidate) return vim.startswith(candidate, lead) end
    )))
end
return ____exports
