-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFlat = ____lualib.__TS__ArrayFlat
local ____exports = {}
local ____snapshot = require("preen.buffer.snapshot")
local bufferNumber = ____snapshot.bufferNumber
local takeSnapshot = ____snapshot.takeSnapshot
local ____validate = require("preen.config.validate")
local missingField = ____validate.missingField
local ____publish = require("preen.lint.publish")
local namespaceOf = ____publish.namespaceOf
local ____run = require("preen.lint.run")
local lintBuffer = ____run.lintBuffer
local reportBlocked = ____run.reportBlocked
local startLinter = ____run.startLinter
local ____task = require("preen.process.task")
local cancel = ____task.cancel
local ____context = require("preen.tool.context")
local contextOf = ____context.contextOf
local ____resolve = require("preen.tool.resolve")
local resolveDefinition = ____resolve.resolveDefinition
local ____select = require("preen.tool.select")
local selectLinters = ____select.selectLinters
local ____switches = require("preen.tool.switches")
local isOn = ____switches.isOn
local ____buffer_2Doptions = require("preen.util.buffer-options")
local bufferOptions = ____buffer_2Doptions.bufferOptions
local ____lua = require("preen.util.lua")
local truthy = ____lua.truthy
local ____replaced = require("preen.compat.replaced")
local replacement = ____replaced.replacement
local ____linters = require("preen.compat.lint.linters")
local linters = ____linters.linters
local toDefinition = ____linters.toDefinition
local ____shape = require("preen.compat.lint.shape")
local evaluate = ____shape.evaluate
local ____translate = require("preen.compat.lint.translate")
local show = ____translate.show
local translate = ____translate.translate
local function asUserHasIt(____bindingPattern0)
    local name
    name = ____bindingPattern0.name
    if name == nil then
        name = ""
    end
    return __TS__ObjectAssign(
        {},
        evaluate(
            linters[name],
            bufferNumber(0)
        ),
        {name = name}
    )
end
local function wrapping(wrap)
    return function(linter)
        local own = asUserHasIt(linter)
        local shown = __TS__ObjectAssign(
            {},
            own,
            show(own.name or "", linter)
        )
        local copy = vim.deepcopy(shown)
        return translate(
            wrap(copy) or copy,
            shown,
            linter
        )
    end
end
local function withShownLinters(options)
    local ____options_0 = options
    local filter = ____options_0.filter
    local wrap = ____options_0.wrap_linter
    return __TS__ObjectAssign(
        {},
        options,
        {
            filter = type(filter) == "function" and (function(linter) return filter(asUserHasIt(linter)) end) or filter,
            wrap_linter = type(wrap) == "function" and wrapping(wrap) or wrap
        }
    )
end
local function handOver(lint, names, options)
    local ____options_1 = options
    local filter = ____options_1.filter
    local wrap = ____options_1.wrap_linter
    for ____, name in ipairs(names) do
        do
            local linter = asUserHasIt({name = name})
            if linter.cmd == nil then
                lintBuffer({name}, options)
                goto __continue8
            end
            local ____temp_2
            if filter == "stdin" then
                ____temp_2 = linter.stdin
            else
                ____temp_2 = filter == nil or filter(linter)
            end
            local wanted = ____temp_2
            if truthy(wanted) then
                lint(
                    wrap and wrap(vim.deepcopy(linter)) or linter,
                    options
                )
            end
        end
        ::__continue8::
    end
end
function ____exports.tryLint(given, options)
    if type(options) ~= "table" then
        lintBuffer(given, options)
        return
    end
    local buf = bufferNumber(options.bufnr)
    local ____temp_5
    if given == nil then
        ____temp_5 = replacement("lint", "_resolve_linter_by_ft")
    else
        ____temp_5 = nil
    end
    local resolve = ____temp_5
    local ____temp_7
    if resolve == nil then
        ____temp_7 = given
    else
        local ____resolve_result_6 = resolve(bufferOptions(buf).filetype)
        if ____resolve_result_6 == nil then
            ____resolve_result_6 = {}
        end
        ____temp_7 = ____resolve_result_6
    end
    local names = ____temp_7
    local lint = replacement("lint", "lint")
    if lint == nil then
        lintBuffer(
            names,
            withShownLinters(options)
        )
    else
        handOver(
            lint,
            __TS__ArrayFlat({names or selectLinters(buf).choices}),
            options
        )
    end
end
function ____exports.lintWith(given, options)
    if type(given) ~= "table" then
        error(
            "preen: lint(): expected a linter's table, got " .. type(given),
            0
        )
    end
    local ctx = contextOf(bufferNumber(options.bufnr))
    if not isOn("linter", ctx.buf) then
        return nil
    end
    local name = given.name or given._origin or evaluate(given.cmd, ctx.buf) or "unnamed"
    local definition = toDefinition(name, given)
    definition.cwd = options.cwd or definition.cwd
    local reason = missingField("linter", name, definition)
    local tool = reason == nil and resolveDefinition(
        "linter",
        name,
        definition,
        ctx,
        "incidental"
    ) or ({name = name, state = "invalid", reason = reason})
    local voice = options.ignore_errors == true and "silent" or "once"
    if tool.state ~= "ready" then
        reportBlocked(tool, ctx, voice)
        return nil
    end
    local task = startLinter(
        tool,
        ctx,
        takeSnapshot(ctx.buf),
        voice
    )
    return {
        bufnr = ctx.buf,
        linter = given,
        cwd = tool.cwd or vim.fn.getcwd(),
        ns = namespaceOf(name),
        cancel = function()
            cancel(task, "cancelled")
        end
    }
end
return ____exports
