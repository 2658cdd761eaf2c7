-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____step = require("preen.format.step")
local runStep = ____step.runStep
local ____state = require("preen.config.state")
local settings = ____state.settings
local ____task = require("preen.process.task")
local withTimeout = ____task.withTimeout
local ____resolve = require("preen.tool.resolve")
local resolveDefinition = ____resolve.resolveDefinition
local ____run = require("preen.tool.run")
local runTool = ____run.runTool
local function stepOf(linter, fix, ctx)
    local ____linter_definition_0 = linter.definition
    local command = ____linter_definition_0.command
    local env = ____linter_definition_0.env
    local clear_env = ____linter_definition_0.clear_env
    local default_config = ____linter_definition_0.default_config
    local local_dirs = ____linter_definition_0.local_dirs
    local temp_dir = ____linter_definition_0.temp_dir
    local options = ____linter_definition_0.options
    local definition = __TS__ObjectAssign({command = command}, fix, {
        env = env,
        clear_env = clear_env,
        default_config = default_config,
        local_dirs = local_dirs,
        temp_dir = temp_dir
    })
    definition.options = __TS__ObjectAssign({}, fix.options, options)
    if definition.command == command then
        return __TS__ObjectAssign({}, linter, {definition = definition})
    end
    local other = resolveDefinition(
        "formatter",
        linter.name,
        __TS__ObjectAssign({}, definition, {cwd = linter.cwd}),
        ctx,
        "asked"
    )
    if other.state ~= "ready" then
        error(other.reason, 0)
    end
    return other
end
function ____exports.runOwnFix(linter, fix, ctx, lines)
    local limit = linter.definition.timeout_ms or settings.lint_timeout_ms
    local outcome = withTimeout(
        limit,
        function() return runStep(
            stepOf(linter, fix, ctx),
            ctx,
            lines,
            runTool
        ) end
    )
    if outcome.status == "cancelled" then
        error(
            ("it timed out after " .. tostring(limit)) .. " ms; raise its timeout_ms",
            0
        )
    end
    local failure = outcome.status == "failed" and outcome.message or outcome.value.failure
    if outcome.status == "failed" or failure ~= nil then
        error(failure or "", 0)
    end
    return outcome.value.lines
end
return ____exports
