-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectRest = ____lualib.__TS__ObjectRest
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____edits = require("preen.lsp.edits")
local applyLspEdits = ____edits.applyLspEdits
local ____catalog = require("preen.tool.catalog")
local builtin = ____catalog.builtin
local ____merge = require("preen.tool.merge")
local mergeTools = ____merge.mergeTools
local ____lua = require("preen.util.lua")
local truthy = ____lua.truthy
local ____config = require("preen.compat.null-ls.config")
local config = ____config.config
local ____generator = require("preen.compat.null-ls.generator")
local prepareGenerator = ____generator.prepareGenerator
local ____methods = require("preen.compat.null-ls.methods")
local METHODS = ____methods.METHODS
local ____params = require("preen.compat.null-ls.params")
local paramsFor = ____params.paramsFor
local ____program = require("preen.compat.null-ls.program")
local addCondition = ____program.addCondition
local applyProgramOptions = ____program.applyProgramOptions
local ____shape = require("preen.compat.null-ls.shape")
local methodsOf = ____shape.methodsOf
local TRIGGERS = {[METHODS.DIAGNOSTICS] = {"open", "edit", "format", "save"}, [METHODS.DIAGNOSTICS_ON_SAVE] = {"open", "save"}, [METHODS.DIAGNOSTICS_ON_OPEN] = {"open"}}
local function fromCatalog(kind, name, source, method)
    local tool = __TS__ObjectAssign(
        {},
        mergeTools(
            {},
            builtin(kind, name) or ({})
        ),
        {inherit = name}
    )
    if source.command ~= nil then
        tool.lint = nil
        tool.format = nil
    end
    applyProgramOptions(
        tool,
        source,
        function(ctx) return paramsFor(source, method, ctx) end
    )
    return tool
end
local function toTextEdit(____bindingPattern0, lines)
    local text
    local endCol
    local endRow
    local col
    local row
    row = ____bindingPattern0.row
    col = ____bindingPattern0.col
    endRow = ____bindingPattern0.end_row
    endCol = ____bindingPattern0.end_col
    text = ____bindingPattern0.text
    if type(text) ~= "string" then
        error("its generator gave an edit without text", 0)
    end
    local function position(line, character, usualLine)
        return {
            line = math.max(
                0,
                (tonumber(line) or usualLine) - 1
            ),
            character = math.max(
                0,
                (tonumber(character) or 1) - 1
            )
        }
    end
    return {
        range = {
            start = position(row, col, 1),
            ["end"] = position(endRow, endCol, #lines + 1)
        },
        newText = text
    }
end
local function customFormatter(source, method)
    local ____prepareGenerator_result_0 = prepareGenerator(
        source,
        function(ctx) return paramsFor(source, method, ctx) end
    )
    local tool = ____prepareGenerator_result_0.tool
    local generate = ____prepareGenerator_result_0.generate
    tool.format = function(_self, ctx, lines, callback)
        local edits = __TS__ArrayMap(
            generate(ctx, lines),
            function(____, edit) return toTextEdit(edit, lines) end
        )
        callback(
            nil,
            applyLspEdits(lines, edits, "utf-32")
        )
    end
    return tool
end
function ____exports.defineFormatter(source, method)
    local name = source._builtin
    local tool = name == nil and customFormatter(source, method) or fromCatalog("formatter", name, source, method)
    local function asked(____bindingPattern0)
        local range
        range = ____bindingPattern0.range
        return range == nil and METHODS.FORMATTING or METHODS.RANGE_FORMATTING
    end
    addCondition(
        tool,
        function(ctx) return __TS__ArrayIncludes(
            methodsOf(source),
            asked(ctx)
        ) end
    )
    return tool
end
local function toEntry(result, lines)
    local lnum = math.max(
        0,
        (tonumber(result.row) or 1) - 1
    )
    local endRow = math.max(
        lnum,
        (tonumber(result.end_row) or 0) - 1
    )
    local ____result_1 = result
    local _row = ____result_1.row
    local _endRow = ____result_1.end_row
    local _file = ____result_1.filename
    local own = __TS__ObjectRest(____result_1, {row = true, end_row = true, filename = true})
    return __TS__ObjectAssign(
        {},
        own,
        {
            lnum = lnum,
            col = math.max(
                0,
                (tonumber(result.col) or 1) - 1
            ),
            end_lnum = endRow,
            end_col = (tonumber(result.end_col) or #(lines[endRow + 1] or "") + 1) - 1
        }
    )
end
local function customLinter(source, method)
    local ____prepareGenerator_result_2 = prepareGenerator(
        source,
        function(ctx) return paramsFor(source, method, ctx) end
    )
    local tool = ____prepareGenerator_result_2.tool
    local generate = ____prepareGenerator_result_2.generate
    local function isAbout(ctx, ____bindingPattern0)
        local filename
        filename = ____bindingPattern0.filename
        local ____opt_3 = source.generator
        return (____opt_3 and ____opt_3.multiple_files) ~= true or (filename or ctx.filename) == ctx.filename
    end
    tool.lint = function(_self, ctx, lines) return __TS__ArrayMap(
        __TS__ArrayFilter(
            generate(ctx, lines),
            function(____, result) return isAbout(ctx, result) end
        ),
        function(____, result) return toEntry(result, lines) end
    ) end
    tool.source = source.name or "null-ls"
    tool.severity = config.fallback_severity or 1
    return tool
end
local function builtinLinter(name, source, method)
    local tool = fromCatalog("linter", name, source, method)
    local ____source_5 = source
    local filter = ____source_5.filter
    if tool.source == nil then
        tool.source = source.name
    end
    if filter == nil then
        return tool
    end
    tool.filter = function(diagnostic)
        local ____diagnostic_6 = diagnostic
        local lnum = ____diagnostic_6.lnum
        local col = ____diagnostic_6.col
        local endRow = ____diagnostic_6.end_lnum
        if endRow == nil then
            endRow = lnum
        end
        local endCol = ____diagnostic_6.end_col
        if endCol == nil then
            endCol = col
        end
        return truthy(filter(__TS__ObjectAssign({}, diagnostic, {row = lnum + 1, col = col + 1, end_row = endRow + 1, end_col = endCol + 1})))
    end
    return tool
end
function ____exports.defineLinter(source, method)
    local ____source_7 = source
    local name = ____source_7._builtin
    local postprocess = ____source_7.diagnostics_postprocess
    local tool = name == nil and customLinter(source, method) or builtinLinter(name, source, method)
    tool.lint_on = TRIGGERS[method]
    tool.diagnostic_config = source.diagnostic_config or config.diagnostic_config
    if postprocess == nil then
        tool.message_format = source.diagnostics_format or config.diagnostics_format
    else
        tool.postprocess = function(diagnostic)
            postprocess(diagnostic)
            return nil
        end
    end
    return tool
end
return ____exports
