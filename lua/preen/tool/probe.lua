-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayJoin = ____lualib.__TS__ArrayJoin
local ____exports = {}
local ____spawn = require("preen.process.spawn")
local spawn = ____spawn.spawn
local ____task = require("preen.process.task")
local block = ____task.block
local inTask = ____task.inTask
local start = ____task.start
local ____files = require("preen.util.files")
local fileStamp = ____files.fileStamp
local ____launch = require("preen.tool.launch")
local launched = ____launch.launched
local MAX_BYTES = 2 ^ 20
local BLOCKING_TIMEOUT_MS = 5000
local DOUBTFUL_NS = 5000000000
local answers = {}
function ____exports.probe(____bindingPattern0, args)
    local launch
    local executable
    executable = ____bindingPattern0.executable
    launch = ____bindingPattern0.launch
    if executable == nil then
        return ""
    end
    local viaLauncher = launch ~= nil and #launch.words > 0
    local argv = {
        executable,
        unpack(args)
    }
    local command = viaLauncher and launched({argv = argv, launch = launch}) or ({
        argv = argv,
        cwd = vim.fs.dirname(executable)
    })
    local key = __TS__ArrayJoin(
        {
            viaLauncher and launch.stamp or fileStamp(executable),
            command.cwd,
            unpack(command.argv)
        },
        "\n"
    )
    local function ask()
        local ____spawn_result_0 = spawn(command, {maxOutputBytes = MAX_BYTES})
        local code = ____spawn_result_0.code
        local stdout = ____spawn_result_0.stdout
        local stderr = ____spawn_result_0.stderr
        local failure = ____spawn_result_0.failure
        local ____until = viaLauncher and code ~= 0 and vim.uv.hrtime() + DOUBTFUL_NS or math.huge
        if failure == nil then
            answers[key] = {text = stdout .. stderr, ["until"] = ____until}
        end
    end
    local ____opt_1 = answers[key]
    if (____opt_1 and ____opt_1["until"] or 0) < vim.uv.hrtime() then
        if inTask() then
            ask()
        else
            block(
                start(ask),
                BLOCKING_TIMEOUT_MS
            )
        end
    end
    local ____opt_3 = answers[key]
    return ____opt_3 and ____opt_3.text or ""
end
return ____exports
