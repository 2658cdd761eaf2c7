-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local ____exports = {}
local ____shape = require("preen.config.shape")
local check = ____shape.check
local ____options = require("preen.config.options")
local LAUNCHER = ____options.LAUNCHER
local PATH_MAP = ____options.PATH_MAP
local ____state = require("preen.config.state")
local settings = ____state.settings
local ____markers = require("preen.project.markers")
local markerIn = ____markers.markerIn
local projectFolders = ____markers.projectFolders
local repositoryRoot = ____markers.repositoryRoot
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ____files = require("preen.util.files")
local fileStamp = ____files.fileStamp
local isDirectory = ____files.isDirectory
local ____paths = require("preen.util.paths")
local absolutePath = ____paths.absolutePath
local foldersUpFrom = ____paths.foldersUpFrom
local realPath = ____paths.realPath
local userPath = ____paths.userPath
local ____context = require("preen.tool.context")
local compute = ____context.compute
local ____path_2Dmap = require("preen.tool.path-map")
local pathThere = ____path_2Dmap.pathThere
local wordThere = ____path_2Dmap.wordThere
local ____array_0 = __TS__SparseArrayNew(unpack({
    "pyproject.toml",
    "Pipfile",
    "pixi.toml",
    "Gemfile",
    "package.json",
    "composer.json",
    "flake.nix"
}))
__TS__SparseArrayPush(
    ____array_0,
    unpack({"mise.toml", ".mise.toml", ".tool-versions"})
)
__TS__SparseArrayPush(
    ____array_0,
    unpack({"compose.yaml", "compose.yml", "docker-compose.yaml", "docker-compose.yml"})
)
local MANIFESTS = {__TS__SparseArraySpread(____array_0)}
local ____array_1 = __TS__SparseArrayNew(unpack({
    "uv.lock",
    "poetry.lock",
    "Pipfile.lock",
    "pixi.lock",
    "Gemfile.lock",
    "composer.lock",
    "flake.lock"
}))
__TS__SparseArrayPush(
    ____array_1,
    unpack({"package-lock.json", "pnpm-lock.yaml", "yarn.lock"})
)
local LOCK_FILES = {__TS__SparseArraySpread(____array_1)}
function ____exports.launchOptions(tool, ctx)
    local ____compute_result_2 = compute(tool.launcher, tool, ctx)
    if ____compute_result_2 == nil then
        ____compute_result_2 = compute(settings.launcher, tool, ctx)
    end
    local ____compute_result_2_3 = ____compute_result_2
    if ____compute_result_2_3 == nil then
        ____compute_result_2_3 = false
    end
    local chosen = ____compute_result_2_3
    local ____temp_4
    if chosen == false then
        ____temp_4 = nil
    else
        ____temp_4 = chosen
    end
    local launcher = ____temp_4
    local ____compute_result_6 = compute(tool.path_map, tool, ctx)
    if ____compute_result_6 == nil then
        local ____temp_5
        if launcher == nil then
            ____temp_5 = nil
        else
            ____temp_5 = compute(settings.path_map, tool, ctx)
        end
        ____compute_result_6 = ____temp_5
    end
    local map = ____compute_result_6
    local ____temp_7
    if map == false then
        ____temp_7 = nil
    else
        ____temp_7 = map
    end
    local pathMap = ____temp_7
    if (launcher or pathMap) == nil then
        return nil
    end
    local ____array_8 = __TS__SparseArrayNew(unpack(check(LAUNCHER, launcher or false, "launcher")))
    __TS__SparseArrayPush(
        ____array_8,
        unpack(check(PATH_MAP, pathMap or ({}), "path_map"))
    )
    local problem = __TS__SparseArraySpread(____array_8)
    if problem ~= nil then
        error(problem.message, 0)
    end
    if launcher ~= nil and launcher[1] == nil then
        error("launcher: names no program; use false for none", 0)
    end
    return {launcher = launcher, pathMap = pathMap}
end
function ____exports.launchFolder(dirname)
    local folders = projectFolders(dirname)
    return __TS__ArrayFind(
        folders,
        function(____, folder) return markerIn(folder, MANIFESTS) ~= nil end
    ) or repositoryRoot(dirname) or __TS__ArrayFind(
        foldersUpFrom(dirname),
        function(____, folder) return isDirectory(folder) end
    )
end
local function mountsOf(pathMap, root)
    local mounts = {}
    for given, target in pairs(pathMap) do
        local here = vim.startswith(given, "~") and userPath(given) or absolutePath(given, root)
        mounts[#mounts + 1] = {
            here = here,
            there = absolutePath(target, "/")
        }
    end
    table.sort(
        mounts,
        function(a, b) return a.here < b.here end
    )
    local resolved = __TS__ArrayMap(
        mounts,
        function(____, ____bindingPattern0)
            local there
            local here
            here = ____bindingPattern0.here
            there = ____bindingPattern0.there
            return {
                here = realPath(here),
                there = there
            }
        end
    )
    local ____array_9 = __TS__SparseArrayNew(unpack(mounts))
    __TS__SparseArrayPush(
        ____array_9,
        unpack(__TS__ArrayFilter(
            resolved,
            function(____, ____bindingPattern0)
                local here
                here = ____bindingPattern0.here
                return not __TS__ArraySome(
                    mounts,
                    function(____, mount) return mount.here == here end
                )
            end
        ))
    )
    return {__TS__SparseArraySpread(____array_9)}
end
function ____exports.toLaunch(options, program, dirname, cwd)
    local root = repositoryRoot(dirname) or ____exports.launchFolder(dirname) or cwd
    local words = vim.list_extend({}, options.launcher or ({}))
    if #words > 0 then
        words[1] = program
    end
    local stamps = __TS__ArrayFlatMap(
        cwd == root and ({root}) or ({cwd, root}),
        function(____, folder)
            local ____array_10 = __TS__SparseArrayNew(unpack(MANIFESTS))
            __TS__SparseArrayPush(
                ____array_10,
                unpack(LOCK_FILES)
            )
            return __TS__ArrayMap(
                {__TS__SparseArraySpread(____array_10)},
                function(____, name) return fileStamp(vim.fs.joinpath(folder, name)) end
            )
        end
    )
    return {
        words = words,
        mounts = mountsOf(options.pathMap or ({}), root),
        root = root,
        cwd = cwd,
        stamp = table.concat(stamps, "\n")
    }
end
function ____exports.reaches(____bindingPattern0, folder)
    local mounts
    mounts = ____bindingPattern0.mounts
    return #mounts == 0 or pathThere(folder, mounts) ~= nil
end
function ____exports.launched(command)
    local ____command_11 = command
    local launch = ____command_11.launch
    local cwd = ____command_11.cwd
    local clearEnv = ____command_11.clearEnv
    if launch == nil then
        return command
    end
    local ____launch_12 = launch
    local words = ____launch_12.words
    local mounts = ____launch_12.mounts
    local root = ____launch_12.root
    local env = {}
    local assignments = {}
    for name, value in pairs(command.env or ({})) do
        env[name] = wordThere(
            tostring(value),
            mounts
        )
        assignments[#assignments + 1] = (name .. "=") .. env[name]
    end
    table.sort(assignments)
    local folder = cwd or launch.cwd
    local values = {
        ROOT = root,
        CWD = pathThere(folder, mounts) or folder
    }
    local function filled(word, variable)
        if variable == nil then
            variable = ""
        end
        return (string.gsub(
            word,
            "%$([%u_]+)",
            __TS__ObjectAssign({}, values, {ENV = variable})
        ))
    end
    local argv = __TS__ArrayFlatMap(
        words,
        function(____, word, index)
            if index == 0 then
                return {word}
            end
            return contains(word, "$ENV") and __TS__ArrayMap(
                assignments,
                function(____, assignment) return filled(word, assignment) end
            ) or ({filled(word)})
        end
    )
    local forScript = __TS__ArrayFilter(
        assignments,
        function(____, assignment) return vim.startswith(assignment, "PREEN_") end
    )
    if #words > 0 and #forScript > 0 then
        __TS__ArrayPush(
            argv,
            "env",
            unpack(forScript)
        )
    end
    for ____, word in ipairs(command.argv) do
        argv[#argv + 1] = #argv == 0 and word or wordThere(word, mounts)
    end
    return {argv = argv, cwd = folder, env = env, clearEnv = clearEnv}
end
return ____exports
