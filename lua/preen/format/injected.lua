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
local ____context = require("preen.tool.context")
local extensionFor = ____context.extensionFor
local withRange = ____context.withRange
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
local MAX_PARALLEL = 8
local MAX_NESTING = 4
local function filetypeOf(lang, options)
    local ____opt_0 = options.lang_to_ft
    return ____opt_0 and ____opt_0[lang] or (tables.formatters_by_ft[lang] ~= nil and lang or (vim.filetype.match({filename = "block." .. lang}) or lang))
end
local function formatBlock(block, host, options)
    local ____block_2 = block
    local lang = ____block_2.lang
    local filetype = filetypeOf(lang, options)
    local ____opt_3 = options.lang_to_ext
    local extension = ____opt_3 and ____opt_3[lang] or extensionFor(filetype)
    local filename = (((host.filename .. ".") .. tostring(block.row + 1)) .. ".") .. extension
    local ctx = __TS__ObjectAssign(
        {},
        withRange(host, nil),
        {filetype = filetype, filename = filename, nesting = (host.nesting or 0) + 1}
    )
    local ____opt_5 = options.lang_to_formatters
    local ____temp_9 = ____opt_5 and ____opt_5[lang]
    if ____temp_9 == nil then
        local ____opt_7 = options.lang_to_formatters
        ____temp_9 = ____opt_7 and ____opt_7[filetype]
    end
    local entry = ____temp_9
    local own = forBuffer(entry, ctx.buf, "lang_to_formatters." .. lang)
    local plan = planFormat(ctx, {formatters = own, stop_after_first = own and own.stop_after_first, lsp_format = "never"}, "asked", selectOwnFormatters)
    local steps = __TS__ArrayFilter(
        plan.steps,
        function(____, ____bindingPattern0)
            local definition
            local name
            name = ____bindingPattern0.name
            definition = ____bindingPattern0.definition
            return definition.lsp == nil and (name ~= "injected" or (ctx.nesting or 0) < MAX_NESTING)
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
        math.min(
            MAX_PARALLEL,
            vim.uv.available_parallelism() * 2
        ),
        function(block)
            local ____formatBlock_result_12 = formatBlock(block, ctx, options)
            local failures = ____formatBlock_result_12.failures
            local code = ____formatBlock_result_12.lines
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
    local ____temp_13
    if options.ignore_errors == true then
        ____temp_13 = nil
    else
        ____temp_13 = __TS__ArrayFind(
            blocks,
            function(____, block) return rejected[block] ~= nil end
        )
    end
    local failed = ____temp_13
    if failed == nil then
        return {lines = replaced.result}
    end
    local failure = (((("in the " .. failed.lang) .. " block at line ") .. tostring(failed.row + 1)) .. ", ") .. (rejected[failed] or "")
    return {lines = replaced.result, failure = failure}
end
return ____exports
