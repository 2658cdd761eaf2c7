-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____state = require("preen.config.state")
local tables = ____state.tables
local ____task = require("preen.process.task")
local forEachParallel = ____task.forEachParallel
local ____block = require("preen.document.block")
local blockDocument = ____block.blockDocument
local blocksAtOnce = ____block.blocksAtOnce
local isNestedTooDeeply = ____block.isNestedTooDeeply
local ____context = require("preen.tool.context")
local contextOf = ____context.contextOf
local documentOf = ____context.documentOf
local ____registry = require("preen.tool.registry")
local forBuffer = ____registry.forBuffer
local ____select = require("preen.tool.select")
local selectOwnFormatters = ____select.selectOwnFormatters
local ____chain = require("preen.format.chain")
local describeChainFailure = ____chain.describeChainFailure
local runChain = ____chain.runChain
local ____code_2Dblocks = require("preen.document.code-blocks")
local findCodeBlocks = ____code_2Dblocks.findCodeBlocks
local replaceBlocks = ____code_2Dblocks.replaceBlocks
local ____plan = require("preen.format.plan")
local planFormat = ____plan.planFormat
local ____range = require("preen.format.range")
local rowsOf = ____range.rowsOf
local function formatBlock(block, host, options)
    local ____block_0 = block
    local lang = ____block_0.lang
    local document = __TS__ObjectAssign(
        {},
        blockDocument(host, block, options, tables.formatters_by_ft[lang] ~= nil),
        {buffer = host.buffer}
    )
    local filetype = document.filetype
    local ctx = contextOf(document)
    local ____opt_1 = options.lang_to_formatters
    local ____temp_5 = ____opt_1 and ____opt_1[lang]
    if ____temp_5 == nil then
        local ____opt_3 = options.lang_to_formatters
        ____temp_5 = ____opt_3 and ____opt_3[filetype]
    end
    local entry = ____temp_5
    local own = forBuffer(entry, document, "lang_to_formatters." .. lang)
    local plan = planFormat(ctx, {formatters = own, stop_after_first = own and own.stop_after_first, lsp_format = "never"}, "asked", selectOwnFormatters)
    local steps = __TS__ArrayFilter(
        plan.steps,
        function(____, ____bindingPattern0)
            local definition
            local name
            name = ____bindingPattern0.name
            definition = ____bindingPattern0.definition
            return definition.lsp == nil and (name ~= "injected" or not isNestedTooDeeply(document))
        end
    )
    local chain = {
        ctx = ctx,
        options = plan.options,
        lines = block.code,
        failures = {},
        succeeded = {}
    }
    runChain(chain, steps)
    return chain
end
function ____exports.formatInjected(ctx, lines, options)
    local first, last = unpack(
        ctx.range == nil and ({0, math.huge}) or rowsOf(ctx.range),
        1,
        2
    )
    local blocks = __TS__ArrayFilter(
        findCodeBlocks(lines, ctx.filetype),
        function(____, ____bindingPattern0)
            local endRow
            local row
            row = ____bindingPattern0.row
            endRow = ____bindingPattern0.endRow
            return row <= last and endRow > first
        end
    )
    local formatted = {}
    local rejected = {}
    forEachParallel(
        blocks,
        blocksAtOnce(),
        function(block)
            local ____formatBlock_result_8 = formatBlock(
                block,
                documentOf(ctx),
                options
            )
            local failures = ____formatBlock_result_8.failures
            local code = ____formatBlock_result_8.lines
            if failures[1] ~= nil then
                rejected[block] = describeChainFailure(failures[1])
            elseif code ~= block.code then
                formatted[block] = code
            end
        end
    )
    local replaced = replaceBlocks(lines, ctx.filetype, blocks, formatted)
    while replaced.broken ~= nil do
        rejected[replaced.broken] = "the formatted code would end the block early, so it was left alone"
        formatted[replaced.broken] = nil
        replaced = replaceBlocks(lines, ctx.filetype, blocks, formatted)
    end
    local ____temp_9
    if options.ignore_errors == true then
        ____temp_9 = nil
    else
        ____temp_9 = __TS__ArrayFind(
            blocks,
            function(____, block) return rejected[block] ~= nil end
        )
    end
    local failed = ____temp_9
    if failed == nil then
        return {lines = replaced.result}
    end
    local failure = (((("in the " .. failed.lang) .. " block at line ") .. tostring(failed.row + 1)) .. ", ") .. (rejected[failed] or "")
    return {lines = replaced.result, failure = failure}
end
return ____exports
