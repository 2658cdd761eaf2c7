-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____state = require("preen.config.state")
local tables = ____state.tables
local ____block = require("preen.document.block")
local blockDocument = ____block.blockDocument
local blocksAtOnce = ____block.blocksAtOnce
local isNestedTooDeeply = ____block.isNestedTooDeeply
local ____code_2Dblocks = require("preen.document.code-blocks")
local findCodeBlocks = ____code_2Dblocks.findCodeBlocks
local hostLines = ____code_2Dblocks.hostLines
local replaceBlocks = ____code_2Dblocks.replaceBlocks
local ____trust = require("preen.project.trust")
local mayRunProjectCode = ____trust.mayRunProjectCode
local ____task = require("preen.process.task")
local forEachParallel = ____task.forEachParallel
local pace = ____task.pace
local withTimeout = ____task.withTimeout
local ____notices = require("preen.report.notices")
local notifyOnce = ____notices.notifyOnce
local ____diff = require("preen.text.diff")
local computeEdits = ____diff.computeEdits
local ____file_2Dedits = require("preen.text.file-edits")
local applyFileEdits = ____file_2Dedits.applyFileEdits
local asFile = ____file_2Dedits.asFile
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local toText = ____lines.toText
local ____context = require("preen.tool.context")
local contextOf = ____context.contextOf
local documentOf = ____context.documentOf
local ____registry = require("preen.tool.registry")
local forBuffer = ____registry.forBuffer
local ____diagnostics = require("preen.lint.diagnostics")
local spanOf = ____diagnostics.spanOf
local ____place_2Dedit = require("preen.lint.place-edit")
local placeEdit = ____place_2Dedit.placeEdit
local ____plan = require("preen.lint.plan")
local planLint = ____plan.planLint
local ____run = require("preen.lint.run")
local lintLines = ____run.lintLines
local reportBlocked = ____run.reportBlocked
local function endsBlockEarly(____bindingPattern0, block, code)
    local lines
    local document
    document = ____bindingPattern0.document
    lines = ____bindingPattern0.lines
    local closer = (string.match(lines[block.endRow + 1] or "", "[^%s>]")) or ""
    if not contains(
        toText(code),
        closer
    ) then
        return false
    end
    local changed = {}
    changed[block] = code
    return replaceBlocks(lines, document.filetype, {block}, changed).broken ~= nil
end
local function fixInHost(fix, ____bindingPattern0, host, block)
    local text
    text = ____bindingPattern0.text
    pace()
    local edits = __TS__ArrayFlatMap(
        fix.edits,
        function(____, edit) return placeEdit(text, edit) or ({}) end
    )
    local ____temp_0
    if #edits < #fix.edits then
        ____temp_0 = nil
    else
        ____temp_0 = applyFileEdits(block.code, edits)
    end
    local code = ____temp_0
    if code == nil or endsBlockEarly(host, block, code) then
        return {}
    end
    local before = __TS__ArraySlice(host.lines, block.row, block.endRow)
    local after = toText(code) == "" and ({}) or hostLines(block, code)
    local inHost = __TS__ArrayMap(
        computeEdits(
            asFile(before),
            asFile(after)
        ),
        function(____, edit) return {
            line = block.row + edit.row + 1,
            column = edit.col + 1,
            end_line = block.row + edit.endRow + 1,
            end_column = edit.endCol + 1,
            replacement = table.concat(edit.lines, "\n")
        } end
    )
    return {__TS__ObjectAssign({}, fix, {edits = inHost})}
end
local function findingsInHost(found, host, block)
    local function columnOf(row, col)
        return #(host.lines[block.row + row + 1] or "") - #(block.code[row + 1] or "") + col + 1
    end
    return __TS__ArrayMap(
        found.results,
        function(____, ____bindingPattern0)
            local finding
            local diagnostic
            diagnostic = ____bindingPattern0.diagnostic
            finding = ____bindingPattern0.finding
            local ____spanOf_result_1 = spanOf(diagnostic)
            local row = ____spanOf_result_1.row
            local col = ____spanOf_result_1.col
            local endRow = ____spanOf_result_1.endRow
            local endCol = ____spanOf_result_1.endCol
            local ____diagnostic_2 = diagnostic
            local message = ____diagnostic_2.message
            local severity = ____diagnostic_2.severity
            local code = ____diagnostic_2.code
            local source = ____diagnostic_2.source
            local data = ____diagnostic_2.user_data
            local ____temp_9 = block.row + row + 1
            local ____columnOf_result_10 = columnOf(row, col)
            local ____temp_11 = block.row + endRow + 1
            local ____columnOf_result_12 = columnOf(endRow, endCol)
            local ____message_13 = message
            local ____severity_14 = severity
            local ____code_15 = code
            local ____temp_16 = {source = source, user_data = data}
            local ____opt_3 = finding and finding.fixes
            return {
                line = ____temp_9,
                column = ____columnOf_result_10,
                end_line = ____temp_11,
                end_column = ____columnOf_result_12,
                message = ____message_13,
                severity = ____severity_14,
                code = ____code_15,
                extra = ____temp_16,
                fixes = ____opt_3 and __TS__ArrayFlatMap(
                    finding and finding.fixes,
                    function(____, fix) return fixInHost(fix, found, host, block) end
                )
            }
        end
    )
end
local function lintBlock(block, host, options)
    local ____block_17 = block
    local lang = ____block_17.lang
    local document = blockDocument(host.document, block, options, tables.linters_by_ft[lang] ~= nil)
    local ctx = contextOf(document)
    local ____opt_18 = options.lang_to_linters
    local ____temp_22 = ____opt_18 and ____opt_18[lang]
    if ____temp_22 == nil then
        local ____opt_20 = options.lang_to_linters
        ____temp_22 = ____opt_20 and ____opt_20[document.filetype]
    end
    local entry = ____temp_22
    local names = forBuffer(entry, document, "lang_to_linters." .. lang)
    local findings = {}
    for ____, linter in ipairs(planLint(ctx, names, {}, host.asked and "asked" or "incidental")) do
        if linter.state ~= "ready" then
            reportBlocked(linter, ctx, "once")
        elseif linter.definition.scope ~= "project" and (linter.name ~= "injected" or not isNestedTooDeeply(document)) then
            local ok, found = pcall(lintLines, linter, ctx, block.code)
            if ok and found ~= nil then
                vim.list_extend(
                    findings,
                    findingsInHost(found, host, block)
                )
            elseif not ok and options.ignore_errors ~= true then
                local message = (((((linter.name .. " failed in the ") .. lang) .. " block at line ") .. tostring(block.row + 1)) .. ": ") .. found
                notifyOnce((linter.name .. " in blocks of ") .. host.document.name, 4, message)
            end
        end
    end
    return findings
end
function ____exports.lintInjected(ctx, lines, ____self)
    local options = ____self.options or ({})
    local asked = ____self.asked == true or mayRunProjectCode(ctx, "incidental")
    local host = {
        document = documentOf(ctx),
        lines = lines,
        asked = asked
    }
    local blocks = findCodeBlocks(lines, ctx.filetype)
    local byBlock = {}
    forEachParallel(
        blocks,
        blocksAtOnce(),
        function(block)
            local outcome = withTimeout(
                nil,
                function() return lintBlock(block, host, options) end
            )
            if outcome.status == "failed" then
                error(outcome.message, 0)
            end
            if outcome.status == "done" then
                byBlock[block] = outcome.value
            end
        end
    )
    local ignored = __TS__ArrayMap(
        options.ignore_codes or ({}),
        function(____, code) return tostring(code) end
    )
    return __TS__ArrayFilter(
        __TS__ArrayFlatMap(
            blocks,
            function(____, block) return byBlock[block] or ({}) end
        ),
        function(____, ____bindingPattern0)
            local code
            code = ____bindingPattern0.code
            return not __TS__ArrayIncludes(
                ignored,
                tostring(code)
            )
        end
    )
end
return ____exports
