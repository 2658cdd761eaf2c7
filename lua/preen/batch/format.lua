-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____snapshot = require("preen.buffer.snapshot")
local sameLines = ____snapshot.sameLines
local ____chain = require("preen.format.chain")
local describeChainFailure = ____chain.describeChainFailure
local ____plan = require("preen.format.plan")
local planFormat = ____plan.planFormat
local ____run = require("preen.format.run")
local runPlan = ____run.runPlan
local ____task = require("preen.process.task")
local withTimeout = ____task.withTimeout
local ____encoding = require("preen.text.encoding")
local textAsRead = ____encoding.textAsRead
local textAsSaved = ____encoding.textAsSaved
local ____context = require("preen.tool.context")
local contextOf = ____context.contextOf
local documentOf = ____context.documentOf
local ____run = require("preen.tool.run")
local runTool = ____run.runTool
local ____format_2Dopen = require("preen.batch.format-open")
local formatOpenFile = ____format_2Dopen.formatOpenFile
local ____run = require("preen.batch.run")
local forEachFile = ____run.forEachFile
local noteBlocked = ____run.noteBlocked
local FILE_TIMEOUT_MS = 120000
local function withoutFinalNewline(onSupplied)
    return function(invocation, ____bindingPattern0)
        local definition
        definition = ____bindingPattern0.definition
        local ____invocation_0 = invocation
        local stdin = ____invocation_0.stdin
        if stdin == nil or definition.read_output ~= nil then
            return runTool(invocation)
        end
        local result = runTool(__TS__ObjectAssign({}, invocation, {stdin = (string.gsub(stdin, "\n$", ""))}))
        if result.code == 0 and vim.endswith(result.stdout, "\n") then
            onSupplied()
        end
        return result
    end
end
local function formatted(batch, ctx, plan)
    local document = documentOf(ctx)
    local lines = document.lines()
    local chain = {
        ctx = ctx,
        options = plan.options,
        lines = lines,
        failures = {},
        succeeded = {}
    }
    local newline = {supplied = false}
    if not document.encoding().endsInNewline then
        chain.runner = withoutFinalNewline(function()
            newline.supplied = true
        end)
    end
    local outcome = withTimeout(
        FILE_TIMEOUT_MS,
        function()
            runPlan(chain, plan)
        end
    )
    if outcome.status == "failed" then
        error(outcome.message, 0)
    end
    if outcome.status == "cancelled" then
        error(
            (((chain.running or "git") .. " timed out after ") .. tostring(FILE_TIMEOUT_MS)) .. " ms",
            0
        )
    end
    for ____, failure in ipairs(chain.failures) do
        local ____batch_troubles_1 = batch.troubles
        ____batch_troubles_1[#____batch_troubles_1 + 1] = {
            file = document.name,
            message = describeChainFailure(failure)
        }
    end
    return (newline.supplied or not sameLines(chain.lines, lines)) and chain.lines or nil
end
function ____exports.formatFiles(batch, write, onChange)
    forEachFile(
        batch,
        function(file, document)
            local ctx = contextOf(document)
            local plan = planFormat(ctx, {formatters = batch.tools, lsp_format = "never"}, "asked")
            noteBlocked(batch, plan.unmet)
            if #plan.steps == 0 then
                return
            end
            batch.covered = batch.covered + 1
            if document.buf ~= nil then
                local ____formatOpenFile_result_2 = formatOpenFile(document.buf, batch.tools)
                local edited = ____formatOpenFile_result_2.edited
                local unsaved = ____formatOpenFile_result_2.unsaved
                local failure = ____formatOpenFile_result_2.failure
                if edited then
                    onChange({file = file, unsaved = unsaved})
                end
                if failure ~= nil then
                    error(failure, 0)
                end
                return
            end
            local lines = formatted(batch, ctx, plan)
            if lines == nil then
                return
            end
            local encoding = document.encoding()
            local texts = {
                before = textAsRead(
                    encoding,
                    document.lines()
                ),
                after = textAsSaved(encoding, lines)
            }
            if texts.before == texts.after then
                return
            end
            if write then
                document.store(lines)
            end
            onChange({file = file, texts = texts})
        end
    )
end
return ____exports
