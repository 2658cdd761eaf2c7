-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____snapshot = require("preen.buffer.snapshot")
local bufferNumber = ____snapshot.bufferNumber
local ____programs = require("preen.process.programs")
local programOnPath = ____programs.programOnPath
local ____context = require("preen.tool.context")
local contextOf = ____context.contextOf
local ____registry = require("preen.tool.registry")
local lookUp = ____registry.lookUp
local ____select = require("preen.tool.select")
local configuredTools = ____select.configuredTools
local ____plan = require("preen.format.plan")
local ALL_SERVERS = ____plan.ALL_SERVERS
local planFormat = ____plan.planFormat
local resolveFormatter = ____plan.resolveFormatter
local function toInfo(tool)
    local ____tool_0 = tool
    local name = ____tool_0.name
    local cwd = ____tool_0.cwd
    local command = ____tool_0.command
    if command == nil then
        command = name
    end
    local executable = ____tool_0.executable
    local shown = (executable == nil or executable == programOnPath(command)) and command or executable
    if tool.state == "ready" then
        return {name = name, command = shown, cwd = cwd, available = true}
    end
    local ____name_2 = name
    local ____cwd_3 = cwd
    local ____tool_reason_4 = tool.reason
    local ____temp_1
    if tool.state == "invalid" then
        ____temp_1 = true
    else
        ____temp_1 = nil
    end
    return {
        name = ____name_2,
        command = shown,
        cwd = ____cwd_3,
        available = false,
        available_msg = ____tool_reason_4,
        error = ____temp_1
    }
end
function ____exports.formatterInfo(name, bufnr)
    return toInfo(resolveFormatter(
        name,
        contextOf(bufferNumber(bufnr)),
        {},
        "asked"
    ))
end
function ____exports.formatterConfig(name, bufnr)
    local ____lookUp_result_5 = lookUp(
        "formatter",
        name,
        bufferNumber(bufnr)
    )
    local definition = ____lookUp_result_5.definition
    if definition == nil then
        return nil
    end
    local ____vim_deepcopy_8 = vim.deepcopy
    local ____definition_7 = definition
    local ____definition_stdin_6 = definition.stdin
    if ____definition_stdin_6 == nil then
        ____definition_stdin_6 = true
    end
    return ____vim_deepcopy_8(__TS__ObjectAssign({}, ____definition_7, {stdin = ____definition_stdin_6}))
end
function ____exports.availableFormatters(bufnr)
    local ____planFormat_result_9 = planFormat(
        contextOf(bufferNumber(bufnr)),
        {stop_after_first = false, lsp_format = "never"},
        "asked"
    )
    local steps = ____planFormat_result_9.steps
    return __TS__ArrayMap(
        steps,
        function(____, step) return toInfo(step) end
    )
end
function ____exports.formattersToRun(bufnr)
    local ____planFormat_result_10 = planFormat(
        contextOf(bufferNumber(bufnr)),
        {},
        "asked"
    )
    local steps = ____planFormat_result_10.steps
    local tools = __TS__ArrayFilter(
        steps,
        function(____, step) return step ~= ALL_SERVERS end
    )
    return __TS__ArrayMap(
        tools,
        function(____, step) return toInfo(step) end
    ), #tools < #steps
end
function ____exports.allFormatters()
    return __TS__ArrayMap(
        configuredTools(
            "formatter",
            bufferNumber(0)
        ),
        function(____, name) return ____exports.formatterInfo(name) end
    )
end
return ____exports
