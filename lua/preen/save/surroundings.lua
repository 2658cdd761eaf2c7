-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local Set = ____lualib.Set
local __TS__New = ____lualib.__TS__New
local __TS__Spread = ____lualib.__TS__Spread
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local userConfigFolder
local ____markers = require("preen.project.markers")
local markerPathsIn = ____markers.markerPathsIn
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local matches = ____lines.matches
local ____working_2Ddirectory = require("preen.tool.working-directory")
local rootMarkers = ____working_2Ddirectory.rootMarkers
local ____files = require("preen.util.files")
local fileStamp = ____files.fileStamp
local readFile = ____files.readFile
local ____paths = require("preen.util.paths")
local absolutePath = ____paths.absolutePath
local foldersUpFrom = ____paths.foldersUpFrom
local realPath = ____paths.realPath
local ____referenced_2Dfiles = require("preen.save.referenced-files")
local referencedFiles = ____referenced_2Dfiles.referencedFiles
function userConfigFolder()
    return vim.env.XDG_CONFIG_HOME or vim.uv.os_homedir() .. "/.config"
end
local MAX_CONFIG_BYTES = 2 ^ 16
local SETTINGS = {
    "^%..*rc",
    "ignore$",
    "config",
    "%.toml$",
    "%.ini$",
    "%.cfg$",
    "^package%.",
    "^go%.mod$",
    "version"
}
local EDITORS_OWN = {"%.sw%a$", "~$", "^%.?preen%.%d"}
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
local function filesIn(folder, isWanted)
    local found = {}
    local entries = vim.uv.fs_scandir(folder)
    while entries ~= nil do
        local name = vim.uv.fs_scandir_next(entries)
        if name == nil then
            break
        end
        if isWanted(name) then
            found[#found + 1] = vim.fs.joinpath(folder, name)
        end
    end
    return found
end
local function programOf(____bindingPattern0)
    local executable
    executable = ____bindingPattern0.executable
    if executable == nil then
        executable = ""
    end
    return string.lower((string.match(
        vim.fs.basename(executable),
        "^%w*"
    )) or "")
end
local function workingFolder(____bindingPattern0)
    local command
    command = ____bindingPattern0.command
    return command.cwd or vim.fn.getcwd()
end
local function knownFiles(invocation, step)
    local ____invocation_3 = invocation
    local ctx = ____invocation_3.ctx
    local command = ____invocation_3.command
    local cwd, program = workingFolder(invocation), programOf(step)
    local ____array_6 = __TS__SparseArrayNew(unpack(rootMarkers(step.definition)))
    local ____opt_4 = step.definition.default_config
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
    local variables = {}
    for name, value in pairs(__TS__ObjectAssign(
        {},
        vim.fn.environ(),
        command.env
    )) do
        if contains(
            string.lower(tostring(name)),
            program
        ) then
            variables[#variables + 1] = absolutePath(
                tostring(value),
                cwd
            )
        end
    end
    table.sort(variables)
    local own = filesIn(
        userConfigFolder(),
        function(name) return contains(name, program) end
    )
    local ____array_7 = __TS__SparseArrayNew(unpack(paths))
    __TS__SparseArrayPush(
        ____array_7,
        unpack(variables)
    )
    __TS__SparseArrayPush(
        ____array_7,
        unpack(own)
    )
    __TS__SparseArrayPush(
        ____array_7,
        unpack(__TS__ArrayFlatMap(
            own,
            function(____, folder) return filesIn(
                folder,
                function() return true end
            ) end
        ))
    )
    return {__TS__SparseArraySpread(____array_7)}
end
local function nearbyFiles(invocation, step)
    local program = programOf(step)
    local function isSettings(name)
        return (__TS__ArraySome(
            SETTINGS,
            function(____, pattern) return matches(name, pattern) end
        ) or contains(name, program)) and not __TS__ArraySome(
            EDITORS_OWN,
            function(____, pattern) return matches(name, pattern) end
        )
    end
    local ____Set_9 = Set
    local ____array_8 = __TS__SparseArrayNew(unpack(foldersUpFrom(invocation.ctx.dirname)))
    __TS__SparseArrayPush(
        ____array_8,
        workingFolder(invocation),
        vim.uv.os_homedir()
    )
    local folders = __TS__New(
        ____Set_9,
        {__TS__SparseArraySpread(____array_8)}
    )
    local ____array_11 = __TS__SparseArrayNew(unpack(__TS__ArrayFlatMap(
        {__TS__Spread(folders)},
        function(____, folder)
            local ____array_10 = __TS__SparseArrayNew(unpack(filesIn(folder, isSettings)))
            __TS__SparseArrayPush(____array_10, folder .. "/.git/info/exclude")
            return {__TS__SparseArraySpread(____array_10)}
        end
    )))
    __TS__SparseArrayPush(
        ____array_11,
        userConfigFolder() .. "/git/ignore"
    )
    return {__TS__SparseArraySpread(____array_11)}
end
local function environment()
    local variables = {}
    for name, value in pairs(vim.fn.environ()) do
        variables[#variables + 1] = (name .. "=") .. value
    end
    table.sort(variables)
    return table.concat(variables, "\n")
end
function ____exports.stateOf(invocation, step, referenced)
    local ____array_12 = __TS__SparseArrayNew(unpack(knownFiles(invocation, step)))
    __TS__SparseArrayPush(
        ____array_12,
        unpack(nearbyFiles(invocation, step))
    )
    __TS__SparseArrayPush(
        ____array_12,
        unpack(referenced)
    )
    local paths = {__TS__SparseArraySpread(____array_12)}
    local stamps = __TS__ArrayMap(
        __TS__ArrayFilter(
            paths,
            function(____, path) return path ~= invocation.ctx.filename end
        ),
        function(____, path) return stamp(path) end
    )
    return (vim.fn.getcwd() .. environment()) .. table.concat(stamps, "\n")
end
function ____exports.surroundingsOf(invocation, step)
    local configs = __TS__ArrayFilter(
        knownFiles(invocation, step),
        function(____, path) return not __TS__ArrayIncludes({invocation.ctx.filename, step.executable}, path) end
    )
    local referenced = referencedFiles(
        configs,
        programOf(step)
    )
    local ____temp_13
    if referenced == nil then
        ____temp_13 = nil
    else
        ____temp_13 = {
            referenced = referenced,
            state = ____exports.stateOf(invocation, step, referenced)
        }
    end
    return ____temp_13
end
return ____exports
