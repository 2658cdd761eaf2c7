-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____apply = require("preen.buffer.apply")
local replaceLines = ____apply.replaceLines
local ____refusal = require("preen.buffer.refusal")
local reasonToRefuse = ____refusal.reasonToRefuse
local ____snapshot = require("preen.buffer.snapshot")
local takeSnapshot = ____snapshot.takeSnapshot
local ____step = require("preen.format.step")
local runStep = ____step.runStep
local ____task = require("preen.process.task")
local block = ____task.block
local start = ____task.start
local ____notices = require("preen.report.notices")
local notify = ____notices.notify
local ____context = require("preen.tool.context")
local contextOf = ____context.contextOf
local ____resolve = require("preen.tool.resolve")
local resolveDefinition = ____resolve.resolveDefinition
local ____run = require("preen.tool.run")
local runTool = ____run.runTool
local LIMIT_MS = 30000
function ____exports.replaceIfUnchanged(snapshot, lines)
    local refusal = reasonToRefuse(snapshot, lines)
    if refusal ~= nil then
        error(refusal, 0)
    end
    replaceLines(snapshot.buf, snapshot.lines, lines, {})
end
function ____exports.rewriteBuffer(buf, name, definition)
    local ctx, snapshot = contextOf(buf), takeSnapshot(buf)
    local task = start(function()
        local tool = resolveDefinition(
            "formatter",
            name,
            __TS__ObjectAssign({changes = "anything"}, definition),
            ctx,
            "asked"
        )
        if tool.state ~= "ready" then
            error(tool.reason, 0)
        end
        ____exports.replaceIfUnchanged(
            snapshot,
            runStep(tool, ctx, snapshot.lines, runTool).lines
        )
    end)
    local outcome = block(task, LIMIT_MS)
    if outcome.status ~= "done" then
        notify(4, (name .. " failed: ") .. (outcome.status == "failed" and outcome.message or outcome.reason))
    end
end
function ____exports.ask(prompt, use)
    vim.ui.input(
        {prompt = prompt},
        function(answer)
            if answer ~= nil and vim.trim(answer) ~= "" then
                use(vim.trim(answer))
            end
        end
    )
end
return ____exports
