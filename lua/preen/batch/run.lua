-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____private = require("preen.buffer.private")
local userBufferOf = ____private.userBufferOf
local ____document = require("preen.document.document")
local bufferDocument = ____document.bufferDocument
local ____file = require("preen.document.file")
local checkSize = ____file.checkSize
local fileDocument = ____file.fileDocument
local textDocument = ____file.textDocument
local ____task = require("preen.process.task")
local defer = ____task.defer
local forEachParallel = ____task.forEachParallel
local pace = ____task.pace
local withTimeout = ____task.withTimeout
local ____context = require("preen.tool.context")
local contextOf = ____context.contextOf
local ____select = require("preen.tool.select")
local isSkippedByAuto = ____select.isSkippedByAuto
local ____steady_2Ddisk = require("preen.util.steady-disk")
local whileDiskIsSteady = ____steady_2Ddisk.whileDiskIsSteady
local ____troubles = require("preen.batch.troubles")
local newTroubles = ____troubles.newTroubles
local noteTrouble = ____troubles.noteTrouble
function ____exports.newBatch(list, options)
    if options == nil then
        options = {}
    end
    local ____opt_0 = package.loaded["preen.auto.folder"]
    if ____opt_0 ~= nil then
        ____opt_0.distrustCache()
    end
    return __TS__ObjectAssign(
        {},
        options,
        {
            list = list,
            total = 0,
            finished = 0,
            covered = 0,
            troubles = newTroubles()
        }
    )
end
function ____exports.nothingRan(____bindingPattern0)
    local troubles
    local skippedAny
    local covered
    covered = ____bindingPattern0.covered
    skippedAny = ____bindingPattern0.skippedAny
    troubles = ____bindingPattern0.troubles
    return covered == 0 and skippedAny ~= true and #troubles.found == 0
end
function ____exports.jobsOf(____bindingPattern0)
    local jobs
    jobs = ____bindingPattern0.jobs
    return jobs or vim.uv.available_parallelism()
end
function ____exports.finish(batch, count)
    if count == nil then
        count = 1
    end
    batch.finished = batch.finished + count
    local ____opt_2 = batch.onProgress
    if ____opt_2 ~= nil then
        ____opt_2()
    end
end
function ____exports.release(document)
    local ____opt_4 = document and document.close
    if ____opt_4 ~= nil then
        ____opt_4()
    end
end
function ____exports.documentAt(____bindingPattern0)
    local bytes
    local file
    file = ____bindingPattern0.file
    bytes = ____bindingPattern0.bytes
    if bytes ~= nil then
        return textDocument(file, bytes)
    end
    local buf = userBufferOf(file)
    local ____temp_8
    if buf == nil then
        ____temp_8 = fileDocument(file)
    else
        ____temp_8 = bufferDocument(buf)
    end
    return ____temp_8
end
function ____exports.survey(batch, choose)
    local listed = batch.list()
    batch.total = #listed
    local items = {}
    local current
    defer(function()
        ____exports.release(current)
        for ____, ____value in ipairs(items) do
            local document = ____value.document
            ____exports.release(document)
        end
    end)
    local function examine(entry)
        local document = ____exports.documentAt(entry)
        current = document
        if document == nil then
            return
        end
        local ctx = contextOf(document)
        local tools = choose(ctx)
        if #tools == 0 and #items == 0 then
            if not batch.skippedAny then
                batch.skippedAny = isSkippedByAuto(document)
            end
        end
        if #tools == 0 then
            return
        end
        if document.origin == "file" then
            local ____checkSize_12 = checkSize
            local ____entry_size_11 = entry.size
            if ____entry_size_11 == nil then
                local ____opt_9 = (vim.uv.fs_stat(entry.file))
                ____entry_size_11 = ____opt_9 and ____opt_9.size
            end
            ____checkSize_12(____entry_size_11 or 0)
        end
        for ____, tool in ipairs(tools) do
            local ____opt_13 = batch.onTool
            if ____opt_13 ~= nil then
                ____opt_13(tool, ctx)
            end
        end
        items[#items + 1] = {
            file = entry.file,
            folder = entry.folder,
            bytes = entry.bytes,
            document = document,
            ctx = ctx,
            tools = tools
        }
    end
    whileDiskIsSteady(function()
        for ____, entry in ipairs(listed) do
            pace()
            local ok, failure = pcall(examine, entry)
            if not ok then
                noteTrouble(batch.troubles, {file = entry.file, message = failure})
            end
            ____exports.release(current)
        end
    end)
    batch.covered = #items
    batch.finished = #listed - #items
    return items
end
function ____exports.forEachItem(batch, items, work)
    forEachParallel(
        items,
        ____exports.jobsOf(batch),
        function(item)
            pace()
            local outcome = withTimeout(
                nil,
                function()
                    defer(function()
                        ____exports.release(item.document)
                    end)
                    work(item)
                end
            )
            if outcome.status == "failed" then
                noteTrouble(batch.troubles, {file = item.file, message = outcome.message})
            end
            ____exports.finish(batch)
        end
    )
end
return ____exports
