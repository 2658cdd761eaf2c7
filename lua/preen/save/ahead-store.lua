-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____task = require("preen.process.task")
local cancel = ____task.cancel
local cancelAfter = ____task.cancelAfter
local observe = ____task.observe
local start = ____task.start
local ____markers = require("preen.project.markers")
local markerPathsIn = ____markers.markerPathsIn
local ____resolve = require("preen.tool.resolve")
local rootMarkers = ____resolve.rootMarkers
local ____run = require("preen.tool.run")
local runTool = ____run.runTool
local ____files = require("preen.util.files")
local readFile = ____files.readFile
local fileStamp = ____files.fileStamp
local ____paths = require("preen.util.paths")
local absolutePath = ____paths.absolutePath
local foldersUpFrom = ____paths.foldersUpFrom
local realPath = ____paths.realPath
local MAX_AGE_NS = 60000000000
local MAX_CONFIG_BYTES = 2 ^ 16
local COMMON_CONFIG = {".editorconfig", ".gitignore", ".ignore"}
local entries = {}
local function stamp(path)
    local stat = vim.uv.fs_stat(path)
    if (stat and stat.type) ~= "file" then
        return ""
    end
    local ____temp_2
    if stat.size <= MAX_CONFIG_BYTES then
        ____temp_2 = readFile(path)
    else
        ____temp_2 = nil
    end
    local text = ____temp_2
    return (((realPath(path) .. " ") .. fileStamp(path)) .. " ") .. (text or "")
end
local function surroundingsOf(____bindingPattern0, step)
    local command
    local ctx
    ctx = ____bindingPattern0.ctx
    command = ____bindingPattern0.command
    local ____step_3 = step
    local definition = ____step_3.definition
    local executable = ____step_3.executable
    if executable == nil then
        executable = ""
    end
    local cwd = command.cwd or vim.fn.getcwd()
    local ____array_6 = __TS__SparseArrayNew(unpack(COMMON_CONFIG))
    __TS__SparseArrayPush(
        ____array_6,
        ("." .. vim.fs.basename(executable)) .. "ignore",
        unpack(rootMarkers(definition))
    )
    local ____opt_4 = definition.default_config
    __TS__SparseArrayPush(
        ____array_6,
        unpack(____opt_4 and ____opt_4.names or ({}))
    )
    local markers = {__TS__SparseArraySpread(____array_6)}
    local paths = __TS__ArrayFlatMap(
        foldersUpFrom(ctx.dirname),
        function(____, folder) return markerPathsIn(folder, markers) end
    )
    for ____, word in ipairs(command.argv) do
        paths[#paths + 1] = absolutePath((string.gsub(word, "^%-[%w-]+=", "")), cwd)
    end
    return cwd .. table.concat(
        __TS__ArrayMap(
            __TS__ArrayFilter(
                paths,
                function(____, path) return path ~= ctx.filename end
            ),
            function(____, path) return stamp(path) end
        ),
        "\n"
    )
end
local function serves(entry, invocation, surroundings, step)
    local ____entry_task_7 = entry.task
    local outcome = ____entry_task_7.outcome
    if outcome ~= nil then
        if outcome.status ~= "done" or outcome.value.failure ~= nil then
            return false
        end
        if not __TS__ArrayIncludes(step.definition.exit_codes or ({0}), outcome.value.code) then
            return false
        end
    end
    return vim.uv.hrtime() - entry.startedAt < MAX_AGE_NS and entry.invocation.stdin == invocation.stdin and entry.invocation.ctx.filename == invocation.ctx.filename and entry.surroundings == surroundings and vim.deep_equal(entry.invocation.command, invocation.command)
end
function ____exports.storedResult(invocation, step)
    local stored = entries[invocation.ctx.buf] or ({})
    if #stored == 0 then
        return nil
    end
    local surroundings = surroundingsOf(invocation, step)
    local entry = __TS__ArrayFind(
        stored,
        function(____, candidate) return serves(candidate, invocation, surroundings, step) end
    )
    local ____temp_8
    if entry == nil then
        ____temp_8 = nil
    else
        ____temp_8 = observe(entry.task)
    end
    local outcome = ____temp_8
    return (outcome and outcome.status) == "done" and outcome.value or nil
end
function ____exports.runAndStore(invocation, step)
    local ____invocation_ctx_11 = invocation.ctx
    local buf = ____invocation_ctx_11.buf
    local surroundings = surroundingsOf(invocation, step)
    local entry = {
        invocation = invocation,
        surroundings = surroundings,
        startedAt = vim.uv.hrtime(),
        task = start(function() return runTool(invocation) end)
    }
    cancelAfter(step.definition.timeout_ms or MAX_AGE_NS / 1000000, entry.task)
    local ____buf_13 = buf
    local ____array_12 = __TS__SparseArrayNew(unpack(entries[buf] or ({})))
    __TS__SparseArrayPush(____array_12, entry)
    entries[____buf_13] = {__TS__SparseArraySpread(____array_12)}
    local outcome = observe(entry.task)
    if outcome.status ~= "done" then
        error("it was stopped", 0)
    end
    if surroundingsOf(invocation, step) ~= surroundings then
        entry.surroundings = ""
    end
    return outcome.value
end
function ____exports.dropStored(buf)
    local dropped = entries[buf] or ({})
    entries[buf] = nil
    for ____, ____value in ipairs(dropped) do
        local task = ____value.task
        cancel(task, "out of date")
    end
end
function ____exports.buffersWithStored()
    return vim.tbl_keys(entries)
end
return ____exports
