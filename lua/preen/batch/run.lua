-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____private = require("preen.buffer.private")
local userBufferOf = ____private.userBufferOf
local ____document = require("preen.document.document")
local bufferDocument = ____document.bufferDocument
local ____file = require("preen.document.file")
local fileDocument = ____file.fileDocument
local ____task = require("preen.process.task")
local defer = ____task.defer
local forEachParallel = ____task.forEachParallel
local pace = ____task.pace
local withTimeout = ____task.withTimeout
local ____files = require("preen.batch.files")
local listFiles = ____files.listFiles
function ____exports.newBatch(paths, tools, jobs)
    return {
        paths = paths,
        tools = tools,
        jobs = jobs,
        total = 0,
        finished = 0,
        covered = 0,
        troubles = {}
    }
end
function ____exports.shortName(file)
    return vim.fn.fnamemodify(file, ":.")
end
function ____exports.describeTrouble(____bindingPattern0)
    local message
    local file
    file = ____bindingPattern0.file
    message = ____bindingPattern0.message
    return file == nil and message or (____exports.shortName(file) .. ": ") .. message
end
function ____exports.nothingRan(____bindingPattern0)
    local troubles
    local covered
    covered = ____bindingPattern0.covered
    troubles = ____bindingPattern0.troubles
    return covered == 0 and #troubles == 0
end
function ____exports.noteBlocked(batch, tools)
    for ____, ____value in ipairs(tools) do
        local name = ____value.name
        local state = ____value.state
        local reason = ____value.reason
        local message = state == "invalid" and reason or (((name .. " ") .. (state == "held" and "is held back" or "cannot run")) .. ": ") .. reason
        if state ~= "skipped" and not __TS__ArraySome(
            batch.troubles,
            function(____, trouble) return trouble.message == message end
        ) then
            local ____batch_troubles_0 = batch.troubles
            ____batch_troubles_0[#____batch_troubles_0 + 1] = {message = message}
        end
    end
end
local function documentAt(file)
    local buf = userBufferOf(file)
    if buf ~= nil then
        return bufferDocument(buf)
    end
    local document = fileDocument(file)
    if document ~= nil then
        defer(document.close)
    end
    return document
end
function ____exports.forEachFile(batch, work)
    local files = listFiles(batch.paths)
    batch.total = #files
    forEachParallel(
        files,
        batch.jobs or vim.uv.available_parallelism(),
        function(file)
            pace()
            local outcome = withTimeout(
                nil,
                function()
                    local document = documentAt(file)
                    if document ~= nil then
                        work(file, document)
                    end
                end
            )
            if outcome.status == "failed" then
                local ____batch_troubles_1 = batch.troubles
                ____batch_troubles_1[#____batch_troubles_1 + 1] = {file = file, message = outcome.message}
            end
            batch.finished = batch.finished + 1
            local ____opt_2 = batch.onProgress
            if ____opt_2 ~= nil then
                ____opt_2()
            end
        end
    )
end
return ____exports
