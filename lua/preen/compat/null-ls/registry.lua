-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____document = require("preen.document.document")
local toDocument = ____document.toDocument
local ____notices = require("preen.report.notices")
local reportProblem = ____notices.reportProblem
local ____buffer_2Doptions = require("preen.util.buffer-options")
local bufferOptions = ____buffer_2Doptions.bufferOptions
local ____filetypes = require("preen.util.filetypes")
local listsFiletype = ____filetypes.listsFiletype
local ____lua = require("preen.util.lua")
local truthy = ____lua.truthy
local ____supply = require("preen.compat.supply")
local supply = ____supply.supply
local unsupported = ____supply.unsupported
local ____config = require("preen.compat.null-ls.config")
local config = ____config.config
local ____methods = require("preen.compat.null-ls.methods")
local ALL_METHODS = ____methods.ALL_METHODS
local DIAGNOSTICS_METHODS = ____methods.DIAGNOSTICS_METHODS
local FORMATTING_METHODS = ____methods.FORMATTING_METHODS
local REQUEST_METHODS = ____methods.REQUEST_METHODS
local ____root = require("preen.compat.null-ls.root")
local conditionUtils = ____root.conditionUtils
local rootOf = ____root.rootOf
local ____shape = require("preen.compat.null-ls.shape")
local methodAmong = ____shape.methodAmong
local methodsOf = ____shape.methodsOf
local NATIVE_WAYS = ____shape.NATIVE_WAYS
local registered = {}
local function tools()
    return require("preen.compat.null-ls.tools")
end
local function requests()
    return require("preen.compat.null-ls.requests")
end
local function labelOf(____bindingPattern0)
    local generator
    local name
    name = ____bindingPattern0.name
    generator = ____bindingPattern0.generator
    local ____opt_0 = generator and generator.opts
    local command = ____opt_0 and ____opt_0.command
    return name or (type(command) == "string" and vim.fs.basename(command) or "anonymous")
end
local function holds(what, test)
    local ok, answer = pcall(test)
    if not ok then
        reportProblem((("null-ls: " .. what) .. " failed: ") .. answer)
    end
    return ok and truthy(answer)
end
local function fitsFiletype(____bindingPattern0, filetype)
    local disabled
    local filetypes
    filetypes = ____bindingPattern0.filetypes
    if filetypes == nil then
        filetypes = {}
    end
    disabled = ____bindingPattern0.disabled_filetypes
    if disabled == nil then
        disabled = {}
    end
    return not listsFiletype(disabled, filetype) and (#filetypes == 0 or listsFiletype(filetypes, filetype))
end
local function meetsCondition(____bindingPattern0, filename)
    local verdicts
    local source
    source = ____bindingPattern0.source
    verdicts = ____bindingPattern0.verdicts
    local ____source_4 = source
    local condition = ____source_4.condition
    if condition == nil then
        return true
    end
    local root = rootOf(filename)
    if verdicts[root] == nil then
        verdicts[root] = holds(
            "the condition of " .. labelOf(source),
            function() return condition(conditionUtils(root)) end
        )
    end
    return verdicts[root]
end
local function serving(____bindingPattern0, methods)
    local buffer
    local buf
    local filetype
    local name
    name = ____bindingPattern0.name
    filetype = ____bindingPattern0.filetype
    buf = ____bindingPattern0.buf
    buffer = ____bindingPattern0.buffer
    local buftype = buf == nil and "" or bufferOptions(buf).buftype
    local found = __TS__ArrayFlatMap(
        registered,
        function(____, entry)
            local method = methodAmong(entry.source, methods)
            local serves = method ~= nil and buftype == "" and fitsFiletype(entry.source, filetype) and meetsCondition(entry, name)
            return serves and ({{source = entry.source, method = method}}) or ({})
        end
    )
    local ____config_5 = config
    local wanted = ____config_5.should_attach
    return (#found == 0 or wanted == nil or holds(
        "should_attach",
        function() return wanted(buffer()) end
    )) and found or ({})
end
local ADAPTER = {
    tools = function(kind, candidate) return __TS__ArrayMap(
        serving(candidate, kind == "formatter" and FORMATTING_METHODS or DIAGNOSTICS_METHODS),
        function(____, ____bindingPattern0)
            local method
            local source
            source = ____bindingPattern0.source
            method = ____bindingPattern0.method
            return {
                label = labelOf(source),
                define = function() return kind == "formatter" and tools().defineFormatter(source, method) or tools().defineLinter(source, method) end
            }
        end
    ) end,
    serve = function(buf)
        local document = toDocument(buf)
        if #serving(document, ALL_METHODS) == 0 then
            return nil
        end
        local ____config_6 = config
        local on_attach = ____config_6.on_attach
        local on_init = ____config_6.on_init
        local on_exit = ____config_6.on_exit
        return {
            config = {
                name = "null-ls",
                root_dir = rootOf(document.name),
                on_attach = on_attach,
                on_init = on_init,
                on_exit = on_exit
            },
            sources = function() return __TS__ArrayMap(
                serving(document, REQUEST_METHODS),
                function(____, ____bindingPattern0)
                    local source
                    source = ____bindingPattern0.source
                    local name = "null-ls:" .. labelOf(source)
                    return {
                        name = name,
                        source = requests().defineSource(name, source)
                    }
                end
            ) end
        }
    end
}
local function problemOf(source)
    local ____source_7 = source
    local generator = ____source_7.generator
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
    local ____runs_8
    if runs then
        ____runs_8 = nil
    else
        ____runs_8 = "it needs generator.fn, or a generator from null_ls.generator()"
    end
    return ____runs_8
end
local function expectLinter(linter)
    vim.schedule(function()
        if __TS__ArraySome(
            registered,
            function(____, ____bindingPattern0)
                local source
                source = ____bindingPattern0.source
                return source._builtin == linter and methodAmong(source, DIAGNOSTICS_METHODS) ~= nil
            end
        ) then
            return
        end
        reportProblem(((("null-ls: the code actions of " .. linter) .. " come with its findings; register builtins.diagnostics.") .. linter) .. " too")
    end)
end
local function add(source)
    if source._missing ~= nil then
        reportProblem("null-ls: " .. source._missing)
        return
    end
    if source._fixes_of ~= nil then
        expectLinter(source._fixes_of)
        return
    end
    local problem = problemOf(source)
    if problem ~= nil then
        reportProblem((("null-ls: the source " .. labelOf(source)) .. " was not registered: ") .. problem)
        return
    end
    local ____opt_9 = source.generator
    if (____opt_9 and ____opt_9.multiple_files) == true then
        reportProblem(unsupported(
            "null-ls: multiple_files of " .. labelOf(source),
            "multiple_files",
            NATIVE_WAYS
        ))
    end
    registered[#registered + 1] = {source = source, verdicts = {}}
end
function ____exports.isRegistered(query)
    local ____temp_11 = type(query) == "string" and ({name = query}) or query
    local name = ____temp_11.name
    local method = ____temp_11.method
    local filetype = ____temp_11.filetype
    return __TS__ArraySome(
        registered,
        function(____, ____bindingPattern0)
            local source
            source = ____bindingPattern0.source
            return (name or source.name) == source.name and (method == nil or __TS__ArrayIncludes(
                methodsOf(source),
                method
            )) and (filetype == nil or fitsFiletype(source, filetype))
        end
    )
end
function ____exports.availableSources(filetype, method)
    local methods = method == nil and ALL_METHODS or ({method})
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            __TS__ArrayFilter(
                registered,
                function(____, ____bindingPattern0)
                    local source
                    source = ____bindingPattern0.source
                    return methodAmong(source, methods) ~= nil and fitsFiletype(source, filetype)
                end
            ),
            function(____, entry) return meetsCondition(
                entry,
                toDocument(0).name
            ) end
        ),
        function(____, ____bindingPattern0)
            local source
            source = ____bindingPattern0.source
            return __TS__ObjectAssign(
                {},
                source,
                {name = labelOf(source)}
            )
        end
    )
end
local function addAll(given, shared)
    if type(given) ~= "table" then
        reportProblem("null-ls: expected a source or a list of sources, got " .. type(given))
        return
    end
    local ____given_12 = given
    local name = ____given_12.name
    local filetypes = ____given_12.filetypes
    local sources = ____given_12.sources
    if sources ~= nil then
        if name == nil or not ____exports.isRegistered(name) then
            addAll(sources, {name = name, filetypes = filetypes})
        end
    elseif __TS__ArrayEvery(
        vim.tbl_keys(given),
        function(____, key) return type(key) == "number" end
    ) then
        for index = 1, table.maxn(given) do
            local entry = given[index]
            if truthy(entry) then
                addAll(entry, shared)
            end
        end
    else
        add(__TS__ObjectAssign({}, given, shared))
    end
end
function ____exports.register(given)
    addAll(given, {})
    supply("null-ls", ADAPTER, config.update_in_insert == true)
end
return ____exports
