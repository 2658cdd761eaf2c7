-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____context = require("preen.tool.context")
local compute = ____context.compute
local contextOf = ____context.contextOf
local ____merge = require("preen.tool.merge")
local mergeTools = ____merge.mergeTools
local ____shown_2Dcommand = require("preen.compat.shown-command")
local commandIn = ____shown_2Dcommand.commandIn
local ____args = require("preen.compat.lint.args")
local argsForRun = ____args.argsForRun
local expectsStdin = ____args.expectsStdin
local showArgs = ____args.showArgs
local ____computed_2Dcommand = require("preen.compat.lint.computed-command")
local computedCommand = ____computed_2Dcommand.computedCommand
local ____diagnostics = require("preen.compat.lint.diagnostics")
local asParser = ____diagnostics.asParser
local placing = ____diagnostics.placing
local ____shape = require("preen.compat.lint.shape")
local evaluate = ____shape.evaluate
local COMPUTED_COMMANDS = "biomejs checkpatch eslint eslint_d markuplint oxlint phpcs phpinsights phpmd phpstan prisma-lint psalm standardjs stylelint tlint ts-standard twig-cs-fixer"
function ____exports.show(name, linter)
    local ____linter_0 = linter
    local command = ____linter_0.command
    local cwd = ____linter_0.cwd
    local env = ____linter_0.env
    local parser = ____linter_0.parser
    local exitCodes = ____linter_0.exit_codes
    if exitCodes == nil then
        exitCodes = {0, 1}
    end
    local function commandHere()
        return commandIn(
            linter,
            contextOf(0)
        )
    end
    local isComputed = __TS__ArrayIncludes(
        vim.split(COMPUTED_COMMANDS, " "),
        name
    )
    local ____linter_options_3 = linter.options
    local ____showArgs_result_4 = showArgs(name, linter)
    local ____temp_5 = isComputed and computedCommand(commandHere) or compute(
        command,
        linter,
        contextOf(0)
    )
    local ____linter_stdin_1 = linter.stdin
    if ____linter_stdin_1 == nil then
        ____linter_stdin_1 = true
    end
    local ____temp_6 = linter.stream or "stdout"
    local ____temp_7 = exitCodes == "any" or __TS__ArraySome(
        exitCodes,
        function(____, code) return code ~= 0 end
    )
    local ____temp_8 = type(cwd) == "string" and cwd or nil
    local ____temp_9 = linter.clear_env == true and type(env) == "table" and env or nil
    local ____temp_2
    if parser == nil then
        ____temp_2 = nil
    else
        ____temp_2 = placing(name, linter, parser)
    end
    return __TS__ObjectAssign({}, ____linter_options_3, ____showArgs_result_4, {
        cmd = ____temp_5,
        stdin = ____linter_stdin_1,
        stream = ____temp_6,
        ignore_exitcode = ____temp_7,
        cwd = ____temp_8,
        env = ____temp_9,
        parser = ____temp_2,
        _origin = name
    })
end
____exports.BLANK = {base = {stdin = false, exit_codes = {0}}, shown = {}}
local function withoutOtherCalls(linter, base)
    local edits = {}
    for ____, key in ipairs({"command", "args", "stdin", "parser"}) do
        if linter[key] ~= base[key] then
            edits[key] = linter[key]
        end
    end
    local merged = mergeTools(base, edits)
    local ____temp_10 = {merged.fix, merged.paths, merged.real_path}
    linter.fix = ____temp_10[1]
    linter.paths = ____temp_10[2]
    linter.real_path = ____temp_10[3]
    linter.added_args = merged.added_args
    return linter
end
function ____exports.translate(given, shown, base)
    local function changed(key)
        return not vim.deep_equal(given[key], shown[key])
    end
    local ____given_11 = given
    local cmd = ____given_11.cmd
    local cwd = ____given_11.cwd
    local env = ____given_11.env
    local parser = ____given_11.parser
    local linter = __TS__ObjectAssign({}, base)
    for key in pairs(base.options or ({})) do
        if changed(key) then
            linter.options = __TS__ObjectAssign({}, linter.options, {[key] = given[key]})
        end
    end
    if changed("cmd") then
        linter.command = type(cmd) == "function" and (function(_self, ____bindingPattern0)
            local buf
            buf = ____bindingPattern0.buf
            return evaluate(cmd, buf)
        end) or cmd
        linter.lint = nil
    end
    if changed("cwd") then
        linter.cwd = type(cwd) == "function" and (function(_self, ____bindingPattern0)
            local buf
            buf = ____bindingPattern0.buf
            return evaluate(cwd, buf)
        end) or cwd
    end
    if changed("stdin") then
        linter.stdin = given.stdin == true
    elseif changed("args") and expectsStdin(given, shown) then
        linter.stdin = true
    end
    if changed("stream") then
        linter.stream = given.stream
    end
    if changed("args") or changed("stdin") or changed("append_fname") or shown == ____exports.BLANK.shown then
        linter.args = function(_self, ctx) return argsForRun(
            given,
            shown,
            __TS__ObjectAssign({}, base, {stdin = linter.stdin, options = linter.options}),
            ctx
        ) end
    end
    if changed("env") then
        local ____temp_12
        if base.clear_env == true then
            ____temp_12 = nil
        else
            ____temp_12 = base.env
        end
        local needed = ____temp_12
        linter.env = function(_self, ctx) return __TS__ObjectAssign(
            {},
            compute(needed, base, ctx),
            env
        ) end
        linter.clear_env = env ~= nil
    end
    if changed("parser") then
        linter.parser = (type(parser) == "function" or type(parser) == "table") and asParser(parser) or parser
        linter.positions = nil
        linter.temp_file = nil
    end
    if changed("ignore_exitcode") or changed("parser") then
        linter.exit_codes = given.ignore_exitcode == true and "any" or ({0})
    end
    return withoutOtherCalls(linter, base)
end
return ____exports
