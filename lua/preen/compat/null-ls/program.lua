-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____lines = require("preen.text.lines")
local toText = ____lines.toText
local ____context = require("preen.tool.context")
local compute = ____context.compute
local documentOf = ____context.documentOf
local ____executable = require("preen.project.executable")
local findExecutable = ____executable.findExecutable
local ____merge = require("preen.tool.merge")
local isUsersOwnTool = ____merge.isUsersOwnTool
local ____working_2Ddirectory = require("preen.tool.working-directory")
local findRoot = ____working_2Ddirectory.findRoot
local ____trust = require("preen.project.trust")
local projectOf = ____trust.projectOf
local ____lua = require("preen.util.lua")
local truthy = ____lua.truthy
local ____paths = require("preen.util.paths")
local extensionOf = ____paths.extensionOf
local isAbsolute = ____paths.isAbsolute
local isInside = ____paths.isInside
local realPath = ____paths.realPath
local ____extra_2Dargs = require("preen.compat.extra-args")
local addExtraArgs = ____extra_2Dargs.addExtraArgs
local override = ____extra_2Dargs.override
local ____answer = require("preen.compat.null-ls.answer")
local answerOf = ____answer.answerOf
local ____config = require("preen.compat.null-ls.config")
local config = ____config.config
local ____params = require("preen.compat.null-ls.params")
local evaluate = ____params.evaluate
local ____root = require("preen.compat.null-ls.root")
local rootOf = ____root.rootOf
____exports.DEFAULT_TIMEOUT_MS = 5000
local NO_LIMIT_MS = 2 ^ 31 - 1
function ____exports.timeoutOf(____bindingPattern0)
    local timeout
    timeout = ____bindingPattern0.timeout
    if timeout == nil then
        timeout = config.default_timeout
    end
    return timeout ~= nil and timeout < 0 and NO_LIMIT_MS or timeout
end
function ____exports.addCondition(tool, holds)
    local ____tool_0 = tool
    local condition = ____tool_0.condition
    tool.condition = function(____self, ctx) return (condition == nil or truthy(condition(____self, ctx))) and truthy(holds(ctx)) end
end
local function useDynamicCommand(tool, ask, params)
    local usual = tool.command
    local found = false
    tool.command = function(____self, ctx)
        local command = compute(usual, ____self, ctx)
        local answer = answerOf(
            "dynamic_command",
            ask,
            __TS__ObjectAssign(
                {},
                params(ctx),
                {command = command}
            )
        )
        found = type(answer) == "string"
        if type(answer) ~= "string" then
            return command or ""
        end
        if isAbsolute(answer) and isInside(
            realPath(vim.fs.dirname(answer)),
            projectOf(ctx.dirname)
        ) then
            ____self.executes_code = true
        end
        return answer
    end
    ____exports.addCondition(
        tool,
        function() return found end
    )
end
local function useLocalCopy(tool, ____bindingPattern0)
    local only
    local preferred
    preferred = ____bindingPattern0.prefer_local
    only = ____bindingPattern0.only_local
    local ____truthy_result_1
    if truthy(only) then
        ____truthy_result_1 = only
    else
        ____truthy_result_1 = preferred
    end
    local prefix = ____truthy_result_1
    if not truthy(prefix) then
        return
    end
    local folders = {type(prefix) == "string" and prefix or "."}
    local ____tool_4 = tool
    local ____truthy_result_3
    if truthy(only) then
        ____truthy_result_3 = folders
    else
        local ____array_2 = __TS__SparseArrayNew(unpack(folders))
        __TS__SparseArrayPush(
            ____array_2,
            unpack(tool.local_dirs or ({}))
        )
        ____truthy_result_3 = {__TS__SparseArraySpread(____array_2)}
    end
    ____tool_4.local_dirs = ____truthy_result_3
    if not truthy(only) then
        return
    end
    local ____tool_5 = tool
    local command = ____tool_5.command
    ____exports.addCondition(
        tool,
        function(ctx)
            local ____opt_6 = findExecutable(
                compute(command, tool, ctx) or "",
                ctx.dirname,
                folders
            )
            return ____opt_6 and ____opt_6.fromProject
        end
    )
end
local function useFolder(tool, ____bindingPattern0, params)
    local cwd
    cwd = ____bindingPattern0.cwd
    local own = __TS__ObjectAssign({}, tool)
    tool.cwd = function(_self, ctx)
        local ____temp_9 = evaluate(
            cwd,
            function() return params(ctx) end
        ) or findRoot(own, ctx)
        if ____temp_9 == nil then
            local ____temp_8
            if tool.require_cwd == true then
                ____temp_8 = nil
            else
                ____temp_8 = rootOf(documentOf(ctx).name)
            end
            ____temp_9 = ____temp_8
        end
        return ____temp_9
    end
end
function ____exports.applyProgramOptions(tool, options, params)
    local ____options_10 = options
    local command = ____options_10.command
    local args = ____options_10.args
    local extra = ____options_10.extra_args
    local env = ____options_10.env
    local dynamic = ____options_10.dynamic_command
    local condition = ____options_10.runtime_condition
    local function withProgram(____bindingPattern0, ctx)
        local cwd
        cwd = ____bindingPattern0.cwd
        local given = params(ctx)
        return __TS__ObjectAssign(
            {},
            given,
            {
                command = ctx.executable,
                cwd = type(cwd) == "string" and cwd or given.root
            }
        )
    end
    if isUsersOwnTool(tool, options) then
        tool.changes = nil
    end
    if command ~= nil then
        tool.command = function(_self, ctx) return evaluate(
            command,
            function() return params(ctx) end
        ) end
    end
    if args ~= nil then
        override(
            tool,
            {args = function(____self, ctx) return evaluate(
                args,
                function() return withProgram(____self, ctx) end
            ) end}
        )
    end
    if extra ~= nil then
        local function extraFor(____self, ctx)
            return evaluate(
                extra,
                function() return withProgram(____self, ctx) end
            )
        end
        if options.prepend_extra_args == true then
            override(tool, {prepend_args = extraFor})
        else
            addExtraArgs(tool, extraFor)
        end
    end
    if env ~= nil then
        local own = tool.env
        tool.env = function(____self, ctx) return __TS__ObjectAssign(
            {},
            compute(own, ____self, ctx),
            evaluate(
                env,
                function() return params(ctx) end
            )
        ) end
    end
    useFolder(tool, options, params)
    useLocalCopy(tool, options)
    if dynamic ~= nil then
        useDynamicCommand(tool, dynamic, params)
    end
    if condition ~= nil then
        ____exports.addCondition(
            tool,
            function(ctx) return condition(params(ctx)) end
        )
    end
    tool.timeout_ms = ____exports.timeoutOf(options) or tool.timeout_ms
    tool.temp_dir = options.temp_dir or config.temp_dir or tool.temp_dir
    tool.placeholders = function(_self, ctx) return {
        ROOT = rootOf(documentOf(ctx).name),
        FILEEXT = extensionOf(ctx.filename),
        TEXT = toText(ctx.lines or ({}))
    } end
end
return ____exports
