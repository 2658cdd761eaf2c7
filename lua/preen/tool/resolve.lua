-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local hasErrorsFromOthers
local ____lines = require("preen.text.lines")
local matches = ____lines.matches
local ____state = require("preen.config.state")
local settings = ____state.settings
local ____files = require("preen.util.files")
local isDirectory = ____files.isDirectory
local ____lua = require("preen.util.lua")
local truthy = ____lua.truthy
local ____paths = require("preen.util.paths")
local userPath = ____paths.userPath
local ____steady_2Ddisk = require("preen.util.steady-disk")
local remembered = ____steady_2Ddisk.remembered
local ____context = require("preen.tool.context")
local compute = ____context.compute
local documentOf = ____context.documentOf
local ____executable = require("preen.project.executable")
local findExecutable = ____executable.findExecutable
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
local ____install_2Dhint = require("preen.tool.install-hint")
local installHint = ____install_2Dhint.installHint
local ____launch = require("preen.tool.launch")
local launchFolder = ____launch.launchFolder
local launchOptions = ____launch.launchOptions
local reaches = ____launch.reaches
local toLaunch = ____launch.toLaunch
local ____registry = require("preen.tool.registry")
local lookUp = ____registry.lookUp
local ____switches = require("preen.tool.switches")
local isOn = ____switches.isOn
local ____trust = require("preen.project.trust")
local mayRunProjectCode = ____trust.mayRunProjectCode
local ____exclusion = require("preen.tool.exclusion")
local exclusionOf = ____exclusion.exclusionOf
local ____working_2Ddirectory = require("preen.tool.working-directory")
local fallbackRoot = ____working_2Ddirectory.fallbackRoot
local findRoot = ____working_2Ddirectory.findRoot
local rootMarkers = ____working_2Ddirectory.rootMarkers
function hasErrorsFromOthers(name, buf)
    local own = vim.api.nvim_create_namespace(____exports.namespaceName(name))
    return __TS__ArraySome(
        vim.diagnostic.get(buf, {severity = vim.diagnostic.severity.ERROR}),
        function(____, ____bindingPattern0)
            local namespace
            namespace = ____bindingPattern0.namespace
            return namespace ~= own
        end
    )
end
function ____exports.namespaceName(linter)
    return "preen." .. linter
end
local isFolder = remembered(isDirectory)
local function markerNames(markers)
    return table.concat(
        __TS__ArrayMap(
            markers,
            function(____, marker) return type(marker) == "string" and marker or marker.file end
        ),
        ", "
    )
end
local function asList(value)
    if value == nil then
        return {}
    end
    return vim.islist(value) and value or ({value})
end
local function reasonToSkip(name, tool, ctx)
    local ____documentOf_result_0 = documentOf(ctx)
    local buf = ____documentOf_result_0.buf
    if not isOn("tool:" .. name, buf) then
        return "it is switched off; see :Preen enable " .. name
    end
    local ignored = __TS__ArrayFind(
        asList(tool.ignore_patterns),
        function(____, pattern) return matches(ctx.filename, pattern) end
    )
    if ignored ~= nil then
        return ("the file name matches \"" .. ignored) .. "\" in ignore_patterns"
    end
    local required = asList(tool.require_file)
    if #required > 0 and findMarker(ctx.dirname, required) == nil then
        return ("it needs " .. markerNames(required)) .. " beside the file or above it"
    end
    if tool.skip_on_errors == true and buf ~= nil and hasErrorsFromOthers(name, buf) then
        return "the buffer has errors"
    end
    if tool.condition == nil then
        return nil
    end
    local ____truthy_result_1
    if truthy(compute(tool.condition, tool, ctx)) then
        ____truthy_result_1 = nil
    else
        ____truthy_result_1 = "its condition is not met"
    end
    return ____truthy_result_1
end
local function executesCode(____bindingPattern0, ctx, cwd)
    local executes
    executes = ____bindingPattern0.executes_code
    if type(executes) ~= "table" then
        return executes == true
    end
    return require("preen.project.runs-code").mayRunCode(
        executes,
        ctx.filename,
        cwd or vim.fn.getcwd()
    )
end
local function withCopiesInReach(tool, launch, ctx)
    local folder = tool.temp_dir or settings.temp_dir
    if launch == nil then
        return tool
    end
    local inReach = folder == nil or reaches(
        launch,
        userPath(folder)
    )
    local ____tool_3 = tool
    local ____inReach_2
    if inReach then
        ____inReach_2 = tool.temp_dir
    else
        ____inReach_2 = ctx.dirname
    end
    return __TS__ObjectAssign({}, ____tool_3, {real_path = false, temp_dir = ____inReach_2})
end
local identities = setmetatable({}, {__mode = "k"})
local function toldOf(found, tool)
    local told = __TS__ObjectAssign({}, tool, {command = found.executable})
    told.cwd = found.cwd
    identities[told] = found
    return told
end
function ____exports.readyToolOf(definition)
    local found = identities[definition]
    if found == nil then
        error("its command was not resolved", 0)
    end
    return __TS__ObjectAssign({}, found, {state = "ready", definition = definition})
end
local function examine(kind, name, tool, ctx, consent)
    local found = {name = name}
    local function blocked(state, reason)
        return __TS__ObjectAssign({}, found, {state = state, reason = reason})
    end
    local inProcess = (tool.format or tool.lint or tool.lsp) ~= nil and tool.runs_command ~= true
    local ____inProcess_4
    if inProcess then
        ____inProcess_4 = nil
    else
        ____inProcess_4 = compute(tool.command, tool, ctx)
    end
    found.command = ____inProcess_4
    if not inProcess and type(found.command) ~= "string" then
        return blocked("missing", "its command function gave no command")
    end
    local skipped = reasonToSkip(name, tool, ctx)
    if skipped ~= nil then
        return blocked("skipped", skipped)
    end
    found.cwd = findRoot(tool, ctx)
    if found.cwd == nil and tool.require_cwd == true then
        local wanted = tool.cwd == nil and " with " .. markerNames(rootMarkers(tool)) or ""
        return blocked("skipped", ("it needs a root directory" .. wanted) .. ", and there is none")
    end
    local ____inProcess_5
    if inProcess then
        ____inProcess_5 = nil
    else
        ____inProcess_5 = launchOptions(tool, ctx)
    end
    local elsewhere = ____inProcess_5
    local launcher = elsewhere and elsewhere.launcher
    if launcher ~= nil then
        if found.cwd == nil then
            found.cwd = launchFolder(ctx.dirname)
        end
    end
    if found.cwd == nil then
        found.cwd = fallbackRoot(kind, tool, ctx)
    end
    if found.cwd ~= nil and not isFolder(found.cwd) then
        return blocked("invalid", ("its cwd " .. found.cwd) .. " is not a folder")
    end
    local exclusion = exclusionOf(kind, tool, ctx)
    if exclusion ~= nil and (kind == "formatter" or not exclusion.inDoubt) then
        return __TS__ObjectAssign(
            {},
            blocked(exclusion.inDoubt and "invalid" or "skipped", exclusion.reason),
            {excluded = true}
        )
    end
    local fromProject = false
    if found.command ~= nil then
        local program = launcher and launcher[1] or found.command
        local localDirs = launcher == nil and (tool.local_dirs or ({})) or ({})
        local executable = findExecutable(program, ctx.dirname, localDirs, found.cwd)
        if executable == nil then
            if launcher ~= nil then
                return blocked("missing", ("launcher \"" .. program) .. "\" was not found")
            end
            return blocked(
                "missing",
                (("command \"" .. program) .. "\" was not found") .. installHint(kind, name, tool)
            )
        end
        found.executable = launcher == nil and executable.path or found.command
        if elsewhere ~= nil then
            found.launch = toLaunch(
                elsewhere,
                executable.path,
                ctx.dirname,
                found.cwd or vim.fn.getcwd()
            )
        end
        fromProject = executable.fromProject
    end
    if launcher ~= nil and launcher.executes_code ~= false and not mayRunProjectCode(ctx, consent) then
        return blocked("held", ("its launcher " .. (launcher[1] or "")) .. " may run project code; allow it with :Preen trust")
    end
    if (fromProject or executesCode(tool, ctx, found.cwd)) and not mayRunProjectCode(ctx, consent) then
        return blocked("held", (fromProject and "it is the project's own copy" or "it runs project code") .. "; allow it with :Preen trust")
    end
    local definition = withCopiesInReach(tool, found.launch, ctx)
    return __TS__ObjectAssign(
        {},
        found,
        {
            state = "ready",
            definition = tool.runs_command == true and toldOf(found, definition) or definition
        }
    )
end
function ____exports.resolveDefinition(kind, name, definition, ctx, consent)
    local ok, resolved = pcall(
        examine,
        kind,
        name,
        definition,
        ctx,
        consent
    )
    if not ok then
        return {name = name, state = "invalid", reason = (((("a function in " .. kind) .. "s.") .. name) .. " failed: ") .. resolved}
    end
    return resolved
end
function ____exports.markedOptional(tool, optional)
    if optional == nil then
        optional = false
    end
    return optional and (tool.state == "missing" or tool.state == "held") and __TS__ObjectAssign({}, tool, {optional = optional}) or tool
end
function ____exports.resolveTool(kind, name, ctx, consent)
    local ____lookUp_result_10 = lookUp(
        kind,
        name,
        documentOf(ctx)
    )
    local definition = ____lookUp_result_10.definition
    local problem = ____lookUp_result_10.problem
    if problem ~= nil then
        return {name = name, state = "invalid", reason = problem}
    end
    return ____exports.resolveDefinition(
        kind,
        name,
        definition,
        ctx,
        consent
    )
end
return ____exports
