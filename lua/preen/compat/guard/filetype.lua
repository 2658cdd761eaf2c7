-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFlat = ____lualib.__TS__ArrayFlat
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____supply = require("preen.compat.supply")
local refusingOthers = ____supply.refusingOthers
local ____lists = require("preen.compat.guard.lists")
local byFiletype = ____lists.byFiletype
local ____registry = require("preen.compat.guard.registry")
local activate = ____registry.activate
local ____shape = require("preen.compat.guard.shape")
local NATIVE_WAYS = ____shape.NATIVE_WAYS
local function toEntry(method, tool)
    if not __TS__ArrayIncludes(
        {"string", "table", "function"},
        type(tool)
    ) then
        error(
            (("preen: guard: :" .. method) .. "() takes a name, a table or a function, got ") .. type(tool),
            0
        )
    end
    return {tool = tool, extra = {}, env = {}}
end
local function chainFor(filetypes)
    local chain
    local kind
    local function listsFor(method)
        local started = kind
        if started == nil then
            error(("preen: guard: :" .. method) .. "() must follow :fmt() or :lint()", 0)
        end
        return __TS__ArrayMap(
            filetypes,
            function(____, filetype)
                local ____opt_0 = byFiletype[filetype]
                return ____opt_0 and ____opt_0[started] or ({})
            end
        )
    end
    local function lastEntries(method)
        return __TS__ArrayFlatMap(
            listsFor(method),
            function(____, list) return __TS__ArraySlice(list, -1) end
        )
    end
    local function begin(method, started, tool)
        if started == "formatter" and __TS__ArrayIncludes(filetypes, "*") then
            error("preen: guard: \"*\" takes only linters; use formatters_by_ft[\"*\"] for a formatter", 0)
        end
        kind = started
        for ____, filetype in ipairs(filetypes) do
            byFiletype[filetype] = __TS__ObjectAssign(
                {},
                byFiletype[filetype],
                {[started] = {toEntry(method, tool)}}
            )
        end
        activate()
        return chain
    end
    chain = {
        fmt = function(_self, tool) return begin("fmt", "formatter", tool) end,
        lint = function(_self, tool) return begin("lint", "linter", tool) end,
        append = function(_self, tool)
            for ____, list in ipairs(listsFor("append")) do
                list[#list + 1] = toEntry("append", tool)
            end
            return chain
        end,
        extra = function(_self, ...)
            local words = {...}
            for ____, entry in ipairs(lastEntries("extra")) do
                local ____array_2 = __TS__SparseArrayNew(unpack(__TS__ArrayFlat(words)))
                __TS__SparseArrayPush(
                    ____array_2,
                    unpack(entry.extra)
                )
                entry.extra = {__TS__SparseArraySpread(____array_2)}
            end
            return chain
        end,
        env = function(_self, variables)
            if type(variables) ~= "table" then
                error(
                    "preen: guard: :env() takes a table, got " .. type(variables),
                    0
                )
            end
            for ____, entry in ipairs(lastEntries("env")) do
                __TS__ObjectAssign(entry.env, variables)
            end
            return chain
        end
    }
    return refusingOthers("guard: ft()", chain, NATIVE_WAYS)
end
local ____exports = setmetatable(
    {},
    {
        __index = byFiletype,
        __call = function(self, filetypes)
            if type(filetypes) ~= "string" then
                error(
                    "preen: guard: expected filetypes such as \"c,cpp\", got " .. type(filetypes),
                    0
                )
            end
            return chainFor(vim.split(
                vim.trim(filetypes),
                "%s*,%s*",
                {trimempty = true}
            ))
        end
    }
)
return ____exports
