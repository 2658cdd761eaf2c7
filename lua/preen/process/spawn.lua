-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____files = require("preen.util.files")
local IS_WINDOWS = ____files.IS_WINDOWS
local ____nvim_2Dversions = require("preen.util.nvim-versions")
local closeFinishedPipe = ____nvim_2Dversions.closeFinishedPipe
local takeOutputPipes = ____nvim_2Dversions.takeOutputPipes
local wholeEnvironment = ____nvim_2Dversions.wholeEnvironment
local ____held_2Dpipes = require("preen.process.held-pipes")
local awaitEndOfOutput = ____held_2Dpipes.awaitEndOfOutput
local ____task = require("preen.process.task")
local suspend = ____task.suspend
local ____terminate = require("preen.process.terminate")
local shutDownOnExit = ____terminate.shutDownOnExit
local terminate = ____terminate.terminate
local ____windows = require("preen.process.windows")
local forWindows = ____windows.forWindows
local function startProcess(command, options, onExit)
    local ____temp_0 = IS_WINDOWS and forWindows(command) or command
    local argv = ____temp_0.argv
    local cwd = ____temp_0.cwd
    local env = ____temp_0.env
    local clearEnv = ____temp_0.clearEnv
    local base = __TS__ObjectAssign({}, options, {cwd = cwd, detach = not IS_WINDOWS})
    if clearEnv ~= true then
        return vim.system(
            argv,
            __TS__ObjectAssign({}, base, {env = env}),
            onExit
        )
    end
    return vim.system(
        argv,
        __TS__ObjectAssign(
            {},
            base,
            {
                clear_env = true,
                env = wholeEnvironment(__TS__ObjectAssign({PATH = vim.env.PATH or ""}, env))
            }
        ),
        onExit
    )
end
local function watch(command, options, resume)
    local streams = {stdout = {chunks = {}, bytes = 0, ended = false}, stderr = {chunks = {}, bytes = 0, ended = false}}
    local run = {}
    local function stop(kill)
        if run.over == true then
            return
        end
        run.over = true
        local ____opt_1 = run.stopWaiting
        if ____opt_1 ~= nil then
            ____opt_1()
        end
        if kill and run.pid ~= nil and not (IS_WINDOWS and run.exit ~= nil) then
            terminate(run.pid)
        end
        for ____, ____temp_3 in pairs(streams) do
            local pipe
            pipe = ____temp_3.pipe
            if pipe ~= nil and not pipe:is_closing() then
                pipe:unref()
            end
        end
    end
    local function soFar()
        local ____temp_4 = run.exit or ({code = -1, signal = 0})
        local code = ____temp_4.code
        local signal = ____temp_4.signal
        return {
            code = code,
            signal = signal,
            stdout = table.concat(streams.stdout.chunks),
            stderr = table.concat(streams.stderr.chunks)
        }
    end
    local function finish(failure)
        if run.over == true then
            return
        end
        local result = soFar()
        local ____failure_6 = failure
        if ____failure_6 == nil then
            local ____temp_5
            if result.signal == 0 then
                ____temp_5 = nil
            else
                ____temp_5 = "was killed by signal " .. tostring(result.signal)
            end
            ____failure_6 = ____temp_5
        end
        result.failure = ____failure_6
        stop(result.failure ~= nil)
        streams.stdout.chunks = {}
        streams.stderr.chunks = {}
        resume(result)
    end
    local function finishIfComplete()
        if run.exit ~= nil and streams.stdout.ended and streams.stderr.ended then
            finish()
        end
    end
    local function reader(name)
        return function(failure, data)
            local stream = streams[name]
            if data == nil then
                stream.ended = true
                closeFinishedPipe(stream.pipe)
                if failure ~= nil and failure ~= "ECONNRESET" then
                    finish("could not be read: " .. failure)
                end
                finishIfComplete()
            elseif run.over ~= true then
                stream.bytes = stream.bytes + #data
                if stream.bytes <= options.maxOutputBytes then
                    local ____stream_chunks_7 = stream.chunks
                    ____stream_chunks_7[#____stream_chunks_7 + 1] = data
                elseif name ~= options.sideStream then
                    finish(("printed more than " .. tostring(options.maxOutputBytes)) .. " bytes and was stopped; raise max_output_bytes to allow it")
                end
            end
        end
    end
    local function onExit(exit)
        run.exit = exit
        finishIfComplete()
        if run.over == true then
            return
        end
        local parsed = __TS__ArrayFilter(
            {"stdout", "stderr"},
            function(____, name) return name ~= options.sideStream end
        )
        local function bytesRead()
            return __TS__ArrayReduce(
                parsed,
                function(____, sum, name) return sum + streams[name].bytes end,
                0
            )
        end
        local function isComplete()
            local ____temp_10 = exit.signal ~= 0 or __TS__ArrayEvery(
                parsed,
                function(____, name) return streams[name].ended end
            )
            if not ____temp_10 then
                local ____opt_8 = options.isComplete
                ____temp_10 = ____opt_8 and ____opt_8(soFar())
            end
            return ____temp_10
        end
        run.stopWaiting = awaitEndOfOutput({pid = run.pid, bytesRead = bytesRead, isComplete = isComplete}, finish)
    end
    local io = {
        stdin = options.stdin,
        stdout = reader("stdout"),
        stderr = reader("stderr")
    }
    local started, process = pcall(startProcess, command, io, onExit)
    if started then
        run.pid = process.pid
        local ____takeOutputPipes_result_11 = takeOutputPipes(process)
        streams.stdout.pipe = ____takeOutputPipes_result_11[1]
        streams.stderr.pipe = ____takeOutputPipes_result_11[2]
    else
        finish("could not be started: " .. (string.gsub(process, "^.-:%d+: ", "")))
    end
    return function()
        stop(true)
    end
end
function ____exports.spawn(command, options)
    shutDownOnExit()
    return suspend(function(resume) return watch(command, options, resume) end)
end
return ____exports
