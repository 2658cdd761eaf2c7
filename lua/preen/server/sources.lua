-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____state = require("preen.config.state")
local settings = ____state.settings
local ____task = require("preen.process.task")
local join = ____task.join
local start = ____task.start
local suspend = ____task.suspend
local withTimeout = ____task.withTimeout
local ____log = require("preen.report.log")
local log = ____log.log
local ____notices = require("preen.report.notices")
local notifyOnce = ____notices.notifyOnce
local reportProblem = ____notices.reportProblem
local settle = ____notices.settle
local ____suggest = require("preen.text.suggest")
local didYouMean = ____suggest.didYouMean
local ____select = require("preen.tool.select")
local selectService = ____select.selectService
local ____buffer_2Doptions = require("preen.util.buffer-options")
local bufferOptions = ____buffer_2Doptions.bufferOptions
local ____filetypes = require("preen.util.filetypes")
local listsFiletype = ____filetypes.listsFiletype
local ____lists = require("preen.util.lists")
local sorted = ____lists.sorted
local ____load = require("preen.util.load")
local load = ____load.load
local ____lua = require("preen.util.lua")
local takesParameter = ____lua.takesParameter
local truthy = ____lua.truthy
local BUILTIN = {
    "env",
    "gitrebase",
    "gitsigns",
    "spell",
    "tags"
}
local DEFAULT_TIMEOUT_MS = 1000
function ____exports.builtinSource(name)
    return __TS__ArrayIncludes(BUILTIN, name) and load("preen.catalog.sources." .. name).default or nil
end
local function sourceNamed(name)
    local given = settings.sources[name]
    if given == nil or given == false then
        return nil
    end
    local builtin = ____exports.builtinSource(name)
    if given ~= true then
        return __TS__ObjectAssign({}, builtin, given)
    end
    if builtin == nil then
        reportProblem((("sources." .. name) .. ": no built-in source has this name") .. didYouMean(name, BUILTIN))
    end
    return builtin
end
local function reportFailure(name, cause)
    local message = (("the source " .. name) .. " failed: ") .. cause
    log(4, message)
    notifyOnce("source " .. name, 3, message)
end
local function appliesTo(buf, name, ____bindingPattern0)
    local condition
    local filetypes
    filetypes = ____bindingPattern0.filetypes
    condition = ____bindingPattern0.condition
    if filetypes ~= nil and not listsFiletype(
        filetypes,
        bufferOptions(buf).filetype
    ) then
        return false
    end
    local ok, answer = pcall(function() return condition == nil or truthy(condition(buf)) end)
    if not ok then
        reportFailure(name, answer)
    end
    return ok and answer
end
function ____exports.sourcesFor(buf)
    local own = __TS__ArrayFlatMap(
        sorted(vim.tbl_keys(settings.sources)),
        function(____, name)
            local source = sourceNamed(name)
            return source ~= nil and appliesTo(buf, name, source) and ({{name = name, source = source}}) or ({})
        end
    )
    local ____opt_0 = selectService(buf)
    local supplied = ____opt_0 and ____opt_0.sources() or ({})
    local ____array_2 = __TS__SparseArrayNew(unpack(own))
    __TS__SparseArrayPush(
        ____array_2,
        unpack(__TS__ArrayFilter(
            supplied,
            function(____, ____bindingPattern0)
                local source
                local name
                name = ____bindingPattern0.name
                source = ____bindingPattern0.source
                return appliesTo(buf, name, source)
            end
        ))
    )
    return {__TS__SparseArraySpread(____array_2)}
end
local function answerOf(ask, request)
    return suspend(function(resume)
        local returned = ask(request, resume)
        if returned ~= nil or not takesParameter(ask, 2) then
            resume(returned)
        end
    end)
end
function ____exports.askSources(feature, request, read)
    local asked = __TS__ArrayFlatMap(
        ____exports.sourcesFor(request.buf),
        function(____, ____bindingPattern0)
            local source
            local name
            name = ____bindingPattern0.name
            source = ____bindingPattern0.source
            local ask = source[feature]
            if ask == nil then
                return {}
            end
            local limit = source.timeout_ms or DEFAULT_TIMEOUT_MS
            local task = start(function()
                local outcome = withTimeout(
                    limit,
                    function()
                        local answer = answerOf(ask, request)
                        return truthy(answer) and read(answer) or ({})
                    end
                )
                if outcome.status == "done" then
                    settle("source " .. name)
                else
                    reportFailure(
                        name,
                        outcome.status == "failed" and outcome.message or ("it gave no answer in " .. tostring(limit)) .. " ms; raise its timeout_ms"
                    )
                end
                return outcome.status == "done" and outcome.value or ({})
            end)
            return {task}
        end
    )
    return __TS__ArrayFlatMap(
        asked,
        function(____, task)
            local outcome = join(task)
            return outcome.status == "done" and outcome.value or ({})
        end
    )
end
return ____exports
