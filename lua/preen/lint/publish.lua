-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____snapshot = require("preen.buffer.snapshot")
local currentLines = ____snapshot.currentLines
local sameLines = ____snapshot.sameLines
local takeSnapshot = ____snapshot.takeSnapshot
local ____state = require("preen.config.state")
local settings = ____state.settings
local ____task = require("preen.process.task")
local pace = ____task.pace
local sleep = ____task.sleep
local ____notices = require("preen.report.notices")
local notifyOnce = ____notices.notifyOnce
local settle = ____notices.settle
local ____resolve = require("preen.tool.resolve")
local namespaceName = ____resolve.namespaceName
local ____diagnostics = require("preen.lint.diagnostics")
local moveTo = ____diagnostics.moveTo
local spanOf = ____diagnostics.spanOf
local published = {}
vim.api.nvim_create_autocmd(
    "BufUnload",
    {
        group = vim.api.nvim_create_augroup("preen.findings", {}),
        callback = function(____bindingPattern0)
            local buf
            buf = ____bindingPattern0.buf
            published[buf] = nil
        end
    }
)
function ____exports.namespaceOf(name)
    return vim.api.nvim_create_namespace(namespaceName(name))
end
function ____exports.publishedIn(buf)
    return published[buf] or ({})
end
local function mostSevere(results, name, buf)
    local limit = settings.max_findings
    local topic = (("too many findings from " .. name) .. " in ") .. tostring(buf)
    if #results <= limit then
        settle(topic)
        return results
    end
    local kept = {}
    for ____, severity in ipairs({1, 2, 3, 4}) do
        pace()
        for ____, result in ipairs(results) do
            if result.diagnostic.severity == severity and #kept < limit then
                kept[#kept + 1] = result
            end
        end
    end
    local leftOut = #results - #kept
    notifyOnce(
        topic,
        3,
        ((((name .. ": ") .. tostring(leftOut)) .. " findings were left out; the ") .. tostring(limit)) .. " most severe are shown (max_findings)"
    )
    return kept
end
function ____exports.carried(results, from, to)
    if sameLines(from, to) then
        return __TS__ArrayMap(
            results,
            function(____, ____bindingPattern0)
                local diagnostic
                diagnostic = ____bindingPattern0.diagnostic
                return diagnostic
            end
        )
    end
    local edits = require("preen.text.diff").computeEdits(from, to)
    local ____require_result_0 = require("preen.text.carry")
    local carrySpan = ____require_result_0.carrySpan
    local diagnostics = {}
    for ____, ____value in ipairs(results) do
        local diagnostic = ____value.diagnostic
        pace()
        local span = carrySpan(
            edits,
            spanOf(diagnostic)
        )
        if span ~= nil then
            diagnostics[#diagnostics + 1] = moveTo(
                __TS__ObjectAssign({}, diagnostic),
                span
            )
        end
    end
    return diagnostics
end
local MANY = 500
function ____exports.publish(____bindingPattern0, started)
    local all
    local text
    local linter
    linter = ____bindingPattern0.linter
    text = ____bindingPattern0.text
    all = ____bindingPattern0.results
    local ____linter_1 = linter
    local name = ____linter_1.name
    local definition = ____linter_1.definition
    local ____started_2 = started
    local buf = ____started_2.buf
    local results = mostSevere(all, name, buf)
    local snapshot = started
    local diagnostics
    do
        while true do
            diagnostics = ____exports.carried(results, text.lines, snapshot.lines)
            if #diagnostics > MANY then
                sleep(0)
            end
            if currentLines(snapshot) == snapshot.lines then
                break
            end
            snapshot = takeSnapshot(buf)
        end
    end
    local namespace = ____exports.namespaceOf(name)
    if definition.diagnostic_config ~= nil then
        vim.diagnostic.config(definition.diagnostic_config, namespace)
    end
    published[buf] = __TS__ObjectAssign(
        {},
        ____exports.publishedIn(buf),
        {[name] = {linter = linter, text = text, results = results}}
    )
    vim.diagnostic.set(namespace, buf, diagnostics)
end
function ____exports.withdraw(unwanted)
    for buf, byLinter in pairs(published) do
        for ____, name in ipairs(vim.tbl_keys(byLinter)) do
            do
                if not unwanted(name, buf) then
                    goto __continue26
                end
                byLinter[name] = nil
                vim.diagnostic.reset(
                    ____exports.namespaceOf(name),
                    buf
                )
            end
            ::__continue26::
        end
    end
end
return ____exports
