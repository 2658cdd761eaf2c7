-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ObjectRest = ____lualib.__TS__ObjectRest
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____edits = require("preen.lsp.edits")
local applyLspEdits = ____edits.applyLspEdits
local ____same_2Dfile = require("preen.lint.same-file")
local fileMatcher = ____same_2Dfile.fileMatcher
local ____catalog = require("preen.tool.catalog")
local builtin = ____catalog.builtin
local ____merge = require("preen.tool.merge")
local mergeTools = ____merge.mergeTools
local ____lua = require("preen.util.lua")
local truthy = ____lua.truthy
local ____habits = require("preen.compat.habits")
local adding = ____habits.adding
local PLAIN_CALLS = ____habits.PLAIN_CALLS
local replacing = ____habits.replacing
local without = ____habits.without
local ____config = require("preen.compat.null-ls.config")
local config = ____config.config
local ____generator = require("preen.compat.null-ls.generator")
local prepareGenerator = ____generator.prepareGenerator
local ____input = require("preen.compat.null-ls.input")
local applyInputOptions = ____input.applyInputOptions
local ____methods = require("preen.compat.null-ls.methods")
local METHODS = ____methods.METHODS
local ____params = require("preen.compat.null-ls.params")
local paramsFor = ____params.paramsFor
local ____program = require("preen.compat.null-ls.program")
local addCondition = ____program.addCondition
local applyProgramOptions = ____program.applyProgramOptions
local ____root = require("preen.compat.null-ls.root")
local rootOf = ____root.rootOf
local ____shape = require("preen.compat.null-ls.shape")
local methodsOf = ____shape.methodsOf
local TRIGGERS = {[METHODS.DIAGNOSTICS] = {"open", "edit", "format", "save"}, [METHODS.DIAGNOSTICS_ON_SAVE] = {"open", "save"}, [METHODS.DIAGNOSTICS_ON_OPEN] = {"open"}}
local HABITS = __TS__ObjectAssign(
    {},
    PLAIN_CALLS,
    {
        bibclean = adding("-align-equals", "-delete-empty-values"),
        emacs_vhdl_mode = function(formatter)
            local args = formatter.args
            formatter.args = function(_self, ____bindingPattern0)
                local shiftwidth
                shiftwidth = ____bindingPattern0.shiftwidth
                return {
                    "--eval",
                    ("(setq vhdl-basic-offset " .. tostring(shiftwidth)) .. ")",
                    unpack(args)
                }
            end
        end,
        ["goimports-reviser"] = without({["-format"] = 0}),
        ["npm-groovy-lint"] = replacing("--fix", "--format"),
        sqlformat = without({["--reindent"] = 0}),
        swiftlint = without({["--format"] = 0}),
        tidy = function(formatter)
            without({["--show-body-only"] = 1})(formatter)
            adding("-wrap", 0)(formatter)
        end
    }
)
local function fromCatalog(kind, name, given, method)
    local tool = __TS__ObjectAssign(
        {},
        mergeTools(
            {},
            builtin(kind, name) or ({})
        ),
        {inherit = name}
    )
    local ____temp_0 = given._opts or ({})
    local command = ____temp_0.command
    local edits = __TS__ObjectRest(____temp_0, {command = true})
    local ____edits_2 = edits
    local ____temp_1
    if command == tool.command then
        ____temp_1 = nil
    else
        ____temp_1 = command
    end
    local source = __TS__ObjectAssign({}, ____edits_2, {command = ____temp_1}, given)
    if kind == "formatter" then
        local ____opt_3 = HABITS[name]
        if ____opt_3 ~= nil then
            ____opt_3(tool)
        end
    end
    if source.command ~= nil then
        tool.lint = nil
        tool.format = nil
    end
    applyInputOptions(kind, tool, source)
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
    local ____prepareGenerator_result_5 = prepareGenerator(
        source,
        function(ctx) return paramsFor(source, method, ctx) end
    )
    local tool = ____prepareGenerator_result_5.tool
    local generate = ____prepareGenerator_result_5.generate
    tool.format = function(____self, ctx, lines, callback)
        local edits = __TS__ArrayMap(
            generate(____self, ctx, lines),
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
    local ____result_6 = result
    local _row = ____result_6.row
    local _endRow = ____result_6.end_row
    local _file = ____result_6.filename
    local _buf = ____result_6.bufnr
    local own = __TS__ObjectRest(____result_6, {row = true, end_row = true, filename = true, bufnr = true})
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
            end_col = math.max(
                0,
                (tonumber(result.end_col) or #(lines[endRow + 1] or "") + 1) - 1
            )
        }
    )
end
local function customLinter(source, method)
    local ____prepareGenerator_result_7 = prepareGenerator(
        source,
        function(ctx) return paramsFor(source, method, ctx) end
    )
    local tool = ____prepareGenerator_result_7.tool
    local generate = ____prepareGenerator_result_7.generate
    local ____source_8 = source
    local generator = ____source_8.generator
    local ____source_multiple_files_11 = source.multiple_files
    if ____source_multiple_files_11 == nil then
        ____source_multiple_files_11 = generator and generator.multiple_files
    end
    local ____source_multiple_files_11_16 = ____source_multiple_files_11
    if ____source_multiple_files_11_16 == nil then
        local ____opt_12 = generator and generator.opts
        ____source_multiple_files_11_16 = ____opt_12 and ____opt_12.multiple_files
    end
    local coversMany = ____source_multiple_files_11_16 == true
    local function isAbout(ctx, ____bindingPattern0)
        local bufnr
        local filename
        filename = ____bindingPattern0.filename
        bufnr = ____bindingPattern0.bufnr
        local ____temp_17
        if bufnr == nil then
            ____temp_17 = filename
        else
            ____temp_17 = vim.api.nvim_buf_get_name(bufnr)
        end
        local file = ____temp_17
        return not coversMany or file == nil or fileMatcher(
            ctx,
            rootOf(ctx.filename)
        )(file)
    end
    tool.lint = function(____self, ctx, lines) return __TS__ArrayMap(
        __TS__ArrayFilter(
            generate(____self, ctx, lines),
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
    local ____source_18 = source
    local filter = ____source_18.filter
    if tool.source == nil then
        tool.source = source.name
    end
    if filter == nil then
        return tool
    end
    tool.filter = function(diagnostic)
        local ____diagnostic_19 = diagnostic
        local lnum = ____diagnostic_19.lnum
        local col = ____diagnostic_19.col
        local endRow = ____diagnostic_19.end_lnum
        if endRow == nil then
            endRow = lnum
        end
        local endCol = ____diagnostic_19.end_col
        if endCol == nil then
            endCol = col
        end
        return truthy(filter(__TS__ObjectAssign({}, diagnostic, {row = lnum + 1, col = col + 1, end_row = endRow + 1, end_col = endCol + 1})))
    end
    return tool
end
function ____exports.defineLinter(source, method)
    local ____source_20 = source
    local name = ____source_20._builtin
    local postprocess = ____source_20.diagnostics_postprocess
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
