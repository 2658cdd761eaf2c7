-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____notices = require("preen.report.notices")
local reportProblem = ____notices.reportProblem
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____filetypes = require("preen.util.filetypes")
local filetypeParts = ____filetypes.filetypeParts
local ____lua = require("preen.util.lua")
local truthy = ____lua.truthy
local ____methods = require("preen.compat.null-ls.methods")
local ALL_METHODS = ____methods.ALL_METHODS
local DIAGNOSTICS_METHODS = ____methods.DIAGNOSTICS_METHODS
local METHODS = ____methods.METHODS
local ____root = require("preen.compat.null-ls.root")
local conditionUtils = ____root.conditionUtils
local rootOf = ____root.rootOf
local ____shape = require("preen.compat.null-ls.shape")
local methodsOf = ____shape.methodsOf
____exports.registered = {}
____exports.claimedNames = {}
local lastId = 0
local verdicts = {}
function ____exports.labelOf(____bindingPattern0)
    local generator
    local name
    name = ____bindingPattern0.name
    generator = ____bindingPattern0.generator
    local ____opt_0 = generator and generator.opts
    local command = ____opt_0 and ____opt_0.command
    return name or (type(command) == "string" and vim.fs.basename(command) or "anonymous")
end
function ____exports.holds(what, test)
    local ok, answer = pcall(test)
    if not ok then
        reportProblem((("null-ls: " .. what) .. " failed: ") .. answer)
    end
    return ok and truthy(answer)
end
local function fitsFiletype(____bindingPattern0, filetype)
    local filetypes
    filetypes = ____bindingPattern0.filetypes
    local said = __TS__ArrayFlatMap(
        {
            filetype,
            unpack(filetypeParts(filetype))
        },
        function(____, each)
            local ____filetypes_each_4 = filetypes[each]
            if ____filetypes_each_4 == nil then
                ____filetypes_each_4 = {}
            end
            return ____filetypes_each_4
        end
    )
    return not __TS__ArrayIncludes(said, false) and (#said > 0 or filetypes._all == true)
end
local function hasMethod(____bindingPattern0, method)
    local methods
    methods = ____bindingPattern0.methods
    return __TS__ArraySome(
        method == METHODS.DIAGNOSTICS_ON_OPEN and DIAGNOSTICS_METHODS or ({method}),
        function(____, each) return methods[each] == true end
    )
end
function ____exports.isAvailable(source, filetype, method)
    if source._disabled == true or method ~= nil and not hasMethod(source, method) then
        return false
    end
    return filetype == nil or fitsFiletype(source, filetype)
end
function ____exports.meetsCondition(____bindingPattern0, filename)
    local given
    local id
    id = ____bindingPattern0.id
    given = ____bindingPattern0._given
    local ____given_5 = given
    local condition = ____given_5.condition
    if condition == nil then
        return true
    end
    local root = rootOf(filename)
    local ____verdicts_6, ____temp_7 = verdicts, (tostring(id) .. " ") .. root
    if ____verdicts_6[____temp_7] == nil then
        ____verdicts_6[____temp_7] = ____exports.holds(
            "the condition of " .. ____exports.labelOf(given),
            function() return condition(conditionUtils(root)) end
        )
    end
    return verdicts[(tostring(id) .. " ") .. root]
end
function ____exports.matching(query)
    if query == nil then
        query = {}
    end
    local ____temp_9 = type(query) == "string" and ({name = vim.pesc(query)}) or query
    local name = ____temp_9.name
    local filetype = ____temp_9.filetype
    local method = ____temp_9.method
    local id = ____temp_9.id
    return __TS__ArrayFilter(
        ____exports.registered,
        function(____, source) return (name == nil or matches(source.name, name)) and (id or source.id) == source.id and (method == nil or source.methods[method] == true) and (filetype == nil or fitsFiletype(source, filetype)) end
    )
end
local function problemOf(source)
    local ____source_10 = source
    local generator = ____source_10.generator
    local methods = methodsOf(source)
    if #methods == 0 or __TS__ArraySome(
        methods,
        function(____, method) return not __TS__ArrayIncludes(ALL_METHODS, method) end
    ) then
        return "its method must be one of require(\"null-ls\").methods"
    end
    if source.filetypes ~= nil and not vim.islist(source.filetypes) then
        return "its filetypes must be a list"
    end
    if source._builtin ~= nil then
        return nil
    end
    local runs = type(generator) == "table" and (vim.is_callable(generator.fn) or generator.opts ~= nil)
    local ____runs_11
    if runs then
        ____runs_11 = nil
    else
        ____runs_11 = "it needs generator.fn, or a generator from null_ls.generator()"
    end
    return ____runs_11
end
local function expectLinter(linter)
    vim.schedule(function()
        if __TS__ArraySome(
            ____exports.registered,
            function(____, source) return source._given._builtin == linter and hasMethod(source, METHODS.DIAGNOSTICS_ON_OPEN) end
        ) then
            return
        end
        reportProblem(((("null-ls: the code actions of " .. linter) .. " come with its findings; register builtins.diagnostics.") .. linter) .. " too")
    end)
end
local function toRegistered(given, id)
    local ____given_12 = given
    local name = ____given_12.name
    if name == nil then
        name = "anonymous source"
    end
    local listed = ____given_12.filetypes
    if listed == nil then
        listed = {}
    end
    local disabled = ____given_12.disabled_filetypes
    if disabled == nil then
        disabled = {}
    end
    local generator = ____given_12.generator
    local ____temp_13
    if #listed == 0 then
        ____temp_13 = true
    else
        ____temp_13 = nil
    end
    local filetypes = {_all = ____temp_13}
    for ____, filetype in ipairs(listed) do
        filetypes[filetype] = true
    end
    for ____, filetype in ipairs(disabled) do
        filetypes[filetype] = false
    end
    local methods = {}
    for ____, method in ipairs(methodsOf(given)) do
        methods[method] = true
    end
    local ____given_14 = given
    local command = ____given_14.command
    local args = ____given_14.args
    local extra_args = ____given_14.extra_args
    local runtime_condition = ____given_14.runtime_condition
    local opts = __TS__ObjectAssign({}, generator and generator.opts, given._opts, {
        name = name,
        command = command,
        args = args,
        extra_args = extra_args,
        runtime_condition = runtime_condition
    })
    return {
        id = id,
        name = name,
        filetypes = filetypes,
        methods = methods,
        generator = __TS__ObjectAssign({}, generator, {opts = opts, source_id = id}),
        config = given.config,
        _given = given
    }
end
local function add(source)
    if source._fixes_of ~= nil then
        expectLinter(source._fixes_of)
        return
    end
    local problem = problemOf(source)
    if problem == nil then
        local ____toRegistered_18 = toRegistered
        local ____source_17 = source
        lastId = lastId + 1
        local ____exports_registered_19 = ____exports.registered
        ____exports_registered_19[#____exports_registered_19 + 1] = ____toRegistered_18(____source_17, lastId)
    else
        reportProblem("null-ls: " .. (source._missing or (("the source " .. ____exports.labelOf(source)) .. " was not registered: ") .. problem))
    end
end
function ____exports.addAll(given, shared)
    if shared == nil then
        shared = {}
    end
    if type(given) == "function" then
        local ok, made = pcall(given)
        if not ok then
            reportProblem("null-ls: a function that was given as a source failed: " .. made)
        elseif truthy(made) then
            ____exports.addAll(made, shared)
        end
        return
    end
    if type(given) ~= "table" then
        reportProblem("null-ls: expected a source or a list of sources, got " .. type(given))
        return
    end
    local ____given_20 = given
    local name = ____given_20.name
    local filetypes = ____given_20.filetypes
    local sources = ____given_20.sources
    if sources ~= nil then
        if not __TS__ArraySome(
            ____exports.registered,
            function(____, source) return source.name == name end
        ) then
            ____exports.addAll(sources, {name = name, filetypes = filetypes})
        end
    elseif __TS__ArrayEvery(
        vim.tbl_keys(given),
        function(____, key) return type(key) == "number" end
    ) then
        for index = 1, table.maxn(given) do
            local entry = given[index]
            if truthy(entry) then
                ____exports.addAll(entry, shared)
            end
        end
    else
        add(__TS__ObjectAssign({}, given, shared))
    end
end
return ____exports
