-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____document = require("preen.document.document")
local bufferDocument = ____document.bufferDocument
local toDocument = ____document.toDocument
local ____lua = require("preen.util.lua")
local isOwnFunction = ____lua.isOwnFunction
local DOCUMENT = {}
local function onDemand(document)
    return {__index = function(self, key)
        if key == DOCUMENT then
            return document
        end
        if key == "buf" then
            return document.buffer()
        end
        local ____temp_0
        if key == "shiftwidth" or key == "expandtab" then
            ____temp_0 = document.indent()[key]
        else
            ____temp_0 = nil
        end
        return ____temp_0
    end}
end
function ____exports.contextOf(subject)
    local document = toDocument(subject)
    local name = document.name
    local filetype = document.filetype
    local known = {
        filename = name,
        dirname = vim.fs.dirname(name),
        filetype = filetype
    }
    local ctx = document.origin == "buffer" and __TS__ObjectAssign(
        {},
        known,
        document.indent(),
        {buf = document.buf}
    ) or known
    return setmetatable(
        ctx,
        onDemand(document)
    )
end
function ____exports.documentOf(ctx)
    return ctx[DOCUMENT] or bufferDocument(ctx.buf)
end
function ____exports.withFields(ctx, fields)
    return setmetatable(
        vim.tbl_extend("force", ctx, fields),
        getmetatable(ctx)
    )
end
function ____exports.withRange(ctx, range)
    local copy = ____exports.withFields(ctx, {})
    copy.range = range
    return copy
end
function ____exports.contextFor(callable, ctx)
    if rawget(ctx, "buf") ~= nil or isOwnFunction(callable) then
        return ctx
    end
    return ____exports.withFields(ctx, {buf = ctx.buf, shiftwidth = ctx.shiftwidth, expandtab = ctx.expandtab})
end
function ____exports.compute(field, ____self, ctx)
    local ____vim_is_callable_result_1
    if vim.is_callable(field) then
        ____vim_is_callable_result_1 = field(
            ____self,
            ____exports.contextFor(field, ctx)
        )
    else
        ____vim_is_callable_result_1 = field
    end
    return ____vim_is_callable_result_1
end
return ____exports
