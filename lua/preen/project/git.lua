-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local failureOf, withoutFilters, GUARDS, SETTINGS, FIXED_VARIABLES, INHERITED_VARIABLES, MAX_OUTPUT_BYTES
local ____programs = require("preen.process.programs")
local installedProgram = ____programs.installedProgram
local ____spawn = require("preen.process.spawn")
local spawn = ____spawn.spawn
local ____explain = require("preen.report.explain")
local firstUsefulLine = ____explain.firstUsefulLine
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local ____files = require("preen.util.files")
local exists = ____files.exists
local ____paths = require("preen.util.paths")
local absolutePath = ____paths.absolutePath
local isInside = ____paths.isInside
local realPath = ____paths.realPath
local ____markers = require("preen.project.markers")
local findMarker = ____markers.findMarker
function failureOf(result)
    if result.failure == nil and result.code == 0 then
        return nil
    end
    return result.failure or firstUsefulLine({stdout = "", stderr = result.stderr}) or "exit " .. tostring(result.code)
end
function ____exports.filterDrivers(repository)
    local result = ____exports.runGit(repository, {
        "config",
        "-z",
        "--name-only",
        "--get-regexp",
        "^filter\\."
    })
    if result.code ~= 1 and failureOf(result) ~= nil then
        error(
            "git could not read its config: " .. tostring(failureOf(result)),
            0
        )
    end
    return __TS__ArrayMap(
        ____exports.fields(result.stdout),
        function(____, key) return (string.match(key, "^filter%.(.*)%.")) or "" end
    )
end
function withoutFilters(repository)
    return __TS__ArrayFlatMap(
        ____exports.filterDrivers(repository),
        function(____, name)
            if contains(name, "=") then
                error(("the git filter \"" .. name) .. "\" cannot be switched off; rename it", 0)
            end
            return __TS__ArrayMap(
                {"clean=", "smudge=", "process=", "required=false"},
                function(____, setting) return (("filter." .. name) .. ".") .. setting end
            )
        end
    )
end
function ____exports.runGit(repository, args, options)
    if options == nil then
        options = {}
    end
    local program = installedProgram("git")
    if program == nil then
        error("this needs git, which is not on PATH", 0)
    end
    local ____GUARDS_args__1_0 = GUARDS[args[1]]
    local converts = ____GUARDS_args__1_0.converts
    if converts == nil then
        converts = false
    end
    local flags = ____GUARDS_args__1_0.flags
    if flags == nil then
        flags = {}
    end
    local ____temp_2
    if converts and options.filters ~= true then
        local ____array_1 = __TS__SparseArrayNew(unpack(SETTINGS))
        __TS__SparseArrayPush(
            ____array_1,
            unpack(withoutFilters(repository))
        )
        ____temp_2 = {__TS__SparseArraySpread(____array_1)}
    else
        ____temp_2 = SETTINGS
    end
    local settings = ____temp_2
    local inherited = __TS__ObjectAssign(
        {},
        vim.fn.environ()
    )
    for ____, name in ipairs(INHERITED_VARIABLES) do
        inherited[name] = nil
    end
    local ____spawn_4 = spawn
    local ____array_3 = __TS__SparseArrayNew(
        program,
        unpack(__TS__ArrayFlatMap(
            settings,
            function(____, each) return {"-c", each} end
        ))
    )
    __TS__SparseArrayPush(
        ____array_3,
        args[1],
        unpack(flags)
    )
    __TS__SparseArrayPush(
        ____array_3,
        unpack(__TS__ArraySlice(args, 1))
    )
    return ____spawn_4(
        {
            argv = {__TS__SparseArraySpread(____array_3)},
            cwd = options.cwd or repository.root,
            env = __TS__ObjectAssign({}, inherited, FIXED_VARIABLES, repository.env),
            clearEnv = true
        },
        {stdin = options.stdin, maxOutputBytes = MAX_OUTPUT_BYTES}
    )
end
function ____exports.fields(output)
    local found = {}
    for field in string.gmatch(output, "[^%z]+") do
        found[#found + 1] = field or ""
    end
    return found
end
GUARDS = {
    ["cat-file"] = {converts = true},
    ["check-attr"] = {},
    config = {},
    diff = {converts = true, flags = {"--no-ext-diff", "--no-textconv", "--ignore-submodules=all"}},
    ["hash-object"] = {converts = true},
    init = {},
    ["ls-files"] = {},
    ["merge-base"] = {},
    ["rev-parse"] = {},
    ["update-index"] = {converts = true}
}
SETTINGS = {"core.fsmonitor=", "core.hooksPath=/dev/null", "safe.bareRepository=explicit"}
FIXED_VARIABLES = {
    LC_ALL = "C",
    GIT_ALLOW_PROTOCOL = "none",
    GIT_NO_LAZY_FETCH = "1",
    GIT_LITERAL_PATHSPECS = "1",
    GIT_OPTIONAL_LOCKS = "0"
}
INHERITED_VARIABLES = {
    "GIT_DIR",
    "GIT_WORK_TREE",
    "GIT_INDEX_FILE",
    "GIT_COMMON_DIR",
    "GIT_OBJECT_DIRECTORY",
    "GIT_ALTERNATE_OBJECT_DIRECTORIES",
    "GIT_PREFIX",
    "GIT_CONFIG",
    "GIT_GLOB_PATHSPECS",
    "GIT_NOGLOB_PATHSPECS",
    "GIT_ICASE_PATHSPECS"
}
MAX_OUTPUT_BYTES = 2 ^ 30
function ____exports.git(repository, args, options)
    if options == nil then
        options = {}
    end
    local result = ____exports.runGit(repository, args, options)
    local failure = failureOf(result) or (string.match("\n" .. result.stderr, "\nerror: ([^\n]*)"))
    if failure ~= nil then
        error((((("git " .. args[1]) .. " failed in ") .. (options.cwd or repository.root)) .. ": ") .. failure, 0)
    end
    return result.stdout
end
local function inheritedPath(name)
    local value = vim.env[name] or ""
    local ____temp_5
    if value == "" then
        ____temp_5 = nil
    else
        ____temp_5 = absolutePath(
            value,
            vim.fn.getcwd()
        )
    end
    return ____temp_5
end
local function answerLine(repository, flag)
    local result = ____exports.runGit(repository, {"rev-parse", flag})
    return failureOf(result) == nil and realPath((string.gsub(result.stdout, "\n$", ""))) or nil
end
local function namedRepository()
    local gitDir, workTree = inheritedPath("GIT_DIR"), inheritedPath("GIT_WORK_TREE")
    if gitDir == nil then
        return nil
    end
    local root = workTree or answerLine(
        {
            root = vim.fn.getcwd(),
            env = {GIT_DIR = gitDir}
        },
        "--show-toplevel"
    )
    local ____temp_6
    if root == nil then
        ____temp_6 = nil
    else
        ____temp_6 = {
            root = realPath(root),
            env = {GIT_DIR = gitDir, GIT_WORK_TREE = root}
        }
    end
    return ____temp_6
end
local function withInheritedIndex(repository)
    local index = inheritedPath("GIT_INDEX_FILE")
    if index == nil or not exists(index) then
        return repository
    end
    local folder = realPath(vim.fs.dirname(index))
    local ____exists_result_9
    if exists(folder .. "/HEAD") then
        ____exists_result_9 = folder == answerLine(repository, "--absolute-git-dir")
    else
        local ____opt_7 = findMarker(
            realPath(vim.fn.getcwd()),
            {".git"}
        )
        ____exists_result_9 = (____opt_7 and ____opt_7.folder) == repository.root
    end
    local belongs = ____exists_result_9
    return belongs and __TS__ObjectAssign(
        {},
        repository,
        {env = __TS__ObjectAssign({}, repository.env, {GIT_INDEX_FILE = index})}
    ) or repository
end
function ____exports.repositoryOf(folder)
    local real = realPath(folder)
    local ____opt_10 = findMarker(real, {".git"})
    local root = ____opt_10 and ____opt_10.folder
    local ____temp_12
    if root == nil or inheritedPath("GIT_WORK_TREE") ~= nil then
        ____temp_12 = namedRepository()
    else
        ____temp_12 = nil
    end
    local named = ____temp_12
    if named ~= nil and isInside(real, named.root) and (root == nil or isInside(named.root, root)) then
        return withInheritedIndex(named)
    end
    local ____temp_13
    if root == nil then
        ____temp_13 = nil
    else
        ____temp_13 = withInheritedIndex({root = root, env = {}})
    end
    return ____temp_13
end
function ____exports.emptyRepository(root)
    local gitDir = vim.fn.tempname()
    ____exports.git({root = root, env = {}}, {
        "init",
        "--quiet",
        "--bare",
        "--template=",
        gitDir
    })
    return {root = root, env = {GIT_DIR = gitDir, GIT_WORK_TREE = root}}
end
return ____exports
