-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____apply = require("preen.buffer.apply")
local replaceLines = ____apply.replaceLines
local ____snapshot = require("preen.buffer.snapshot")
local bufferNumber = ____snapshot.bufferNumber
local sameLines = ____snapshot.sameLines
local ____range = require("preen.format.range")
local indentMatters = ____range.indentMatters
local rowsOf = ____range.rowsOf
local ____run = require("preen.format.run")
local formatBuffer = ____run.formatBuffer
local ____executable = require("preen.project.executable")
local findExecutable = ____executable.findExecutable
local ____lines = require("preen.text.lines")
local isBlank = ____lines.isBlank
local toText = ____lines.toText
local ____restrict = require("preen.text.restrict")
local restrictToRows = ____restrict.restrictToRows
local ____command = require("preen.tool.command")
local buildCommand = ____command.buildCommand
local ____context = require("preen.tool.context")
local compute = ____context.compute
local contextOf = ____context.contextOf
local withRange = ____context.withRange
local ____buffer_2Doptions = require("preen.util.buffer-options")
local bufferOptions = ____buffer_2Doptions.bufferOptions
local ____shown_2Dcommand = require("preen.compat.shown-command")
local commandIn = ____shown_2Dcommand.commandIn
local ____builtins = require("preen.compat.conform.builtins")
local shownCwd = ____builtins.shownCwd
local ____calls = require("preen.compat.conform.calls")
local formatList = ____calls.formatList
local ____errors = require("preen.compat.conform.errors")
local toError = ____errors.toError
local ____options = require("preen.compat.conform.options")
local formatOptions = ____options.formatOptions
function ____exports.build_context(bufnr, _config, range)
    return withRange(
        contextOf(bufferNumber(bufnr)),
        range
    )
end
function ____exports.build_cmd(name, ctx, config)
    local command = commandIn(config, ctx) or name
    local ____opt_0 = findExecutable(command, ctx.dirname, {})
    local executable = ____opt_0 and ____opt_0.path or command
    local tool = {
        name = name,
        state = "ready",
        definition = config,
        executable = executable,
        cwd = compute(
            shownCwd(config),
            config,
            ctx
        )
    }
    local ____temp_2
    if ctx.range == nil then
        ____temp_2 = config.args
    else
        ____temp_2 = config.range_args or config.args
    end
    local args = ____temp_2
    return buildCommand(tool, args, ctx).argv
end
function ____exports.apply_format(bufnr, before, formatted, range, onlyRange, dryRun, undojoin)
    local buf = bufferNumber(bufnr)
    if not vim.api.nvim_buf_is_loaded(buf) or isBlank(toText(formatted)) and not isBlank(toText(before)) then
        return false
    end
    if not sameLines(
        before,
        vim.api.nvim_buf_get_lines(buf, 0, -1, false)
    ) then
        return false
    end
    local after = (range == nil or onlyRange ~= true) and formatted or restrictToRows(
        before,
        formatted,
        {rowsOf(range)},
        indentMatters(bufferOptions(buf).filetype)
    )
    local ____temp_3
    if dryRun == true then
        ____temp_3 = not sameLines(before, after)
    else
        ____temp_3 = replaceLines(buf, before, after, {undojoin = undojoin})
    end
    return ____temp_3
end
local function namesOf(formatters)
    return __TS__ArrayMap(
        formatters,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end
    )
end
local function optionsFor(bufnr, range, given, own)
    return __TS__ObjectAssign(
        {},
        formatOptions(given),
        {
            bufnr = bufnr,
            range = range,
            lsp_format = "never",
            stop_after_first = false,
            quiet = true
        },
        own
    )
end
local function run(options, done)
    formatBuffer(
        options,
        function(failure, didEdit)
            done(
                toError(failure),
                didEdit == true
            )
        end,
        {ignoreSelection = true}
    )
end
function ____exports.format_sync(bufnr, formatters, timeout, range, opts)
    local result = {didEdit = false}
    run(
        optionsFor(
            bufnr,
            range,
            opts,
            {
                formatters = namesOf(formatters),
                async = false,
                timeout_ms = timeout
            }
        ),
        function(failure, didEdit)
            local ____temp_4 = {failure, didEdit}
            result.failure = ____temp_4[1]
            result.didEdit = ____temp_4[2]
        end
    )
    return result.failure, result.didEdit
end
function ____exports.format_async(bufnr, formatters, range, opts, done)
    run(
        optionsFor(
            bufnr,
            range,
            opts,
            {
                formatters = namesOf(formatters),
                async = true
            }
        ),
        done
    )
end
function ____exports.format_lines_sync(bufnr, formatters, timeout, range, lines, opts)
    return formatList(
        namesOf(formatters),
        lines,
        optionsFor(bufnr, range, opts, {async = false, timeout_ms = timeout})
    )
end
function ____exports.format_lines_async(bufnr, formatters, range, lines, opts, done)
    formatList(
        namesOf(formatters),
        lines,
        optionsFor(bufnr, range, opts, {async = true}),
        done
    )
end
return ____exports
