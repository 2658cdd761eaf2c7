-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____state = require("preen.config.state")
local settings = ____state.settings
local ____temp_2Dfile = require("preen.process.temp-file")
local temporaryCopy = ____temp_2Dfile.temporaryCopy
local ____markers = require("preen.project.markers")
local markerIn = ____markers.markerIn
local markerPathsIn = ____markers.markerPathsIn
local projectFolders = ____markers.projectFolders
local repositoryRoot = ____markers.repositoryRoot
local ____files = require("preen.util.files")
local isDirectory = ____files.isDirectory
local readFile = ____files.readFile
local ____paths = require("preen.util.paths")
local userPath = ____paths.userPath
local ____context = require("preen.tool.context")
local compute = ____context.compute
local ____muted = require("preen.tool.muted")
local mutedConfigs = ____muted.mutedConfigs
local needsMuting = ____muted.needsMuting
function ____exports.isConfigured(____bindingPattern0, ____bindingPattern1)
    local config
    config = ____bindingPattern0.default_config
    local dirname
    dirname = ____bindingPattern1.dirname
    local names = config and config.names or ({})
    return #names > 0 and __TS__ArraySome(
        projectFolders(dirname),
        function(____, folder) return markerIn(folder, names) ~= nil end
    )
end
function ____exports.copyInMirror(tool, ctx, text)
    if (tool.temp_dir or settings.temp_dir) ~= nil then
        return nil
    end
    local root = repositoryRoot(ctx.dirname) or vim.fs.dirname(ctx.dirname)
    local configs = mutedConfigs(tool, ctx)
    for ____, folder in ipairs(projectFolders(ctx.dirname)) do
        local ____markerPathsIn_6 = markerPathsIn
        local ____opt_4 = tool.default_config
        for ____, path in ipairs(____markerPathsIn_6(folder, ____opt_4 and ____opt_4.names or ({}))) do
            local ____configs_path_3 = configs[path]
            if ____configs_path_3 == nil then
                local ____isDirectory_result_2
                if isDirectory(path) then
                    ____isDirectory_result_2 = nil
                else
                    ____isDirectory_result_2 = readFile(path)
                end
                ____configs_path_3 = ____isDirectory_result_2
            end
            local config = ____configs_path_3
            if config ~= nil then
                configs[path] = config
            end
        end
    end
    return require("preen.process.mirror").mirroredCopy(ctx.filename, text, root, configs)
end
function ____exports.mutingCopy(tool, ctx, text)
    local ____needsMuting_result_7
    if needsMuting(tool, ctx) then
        ____needsMuting_result_7 = ____exports.copyInMirror(tool, ctx, text)
    else
        ____needsMuting_result_7 = nil
    end
    return ____needsMuting_result_7
end
function ____exports.copyForTool(tool, ctx, text)
    local ____compute_result_8 = compute(tool.real_path, tool, ctx)
    if ____compute_result_8 == nil then
        ____compute_result_8 = tool.tmpfile_format == nil and (____exports.isConfigured(tool, ctx) or not isDirectory(ctx.dirname))
    end
    local needsPath = ____compute_result_8
    local ____temp_9
    if needsPath == false and not needsMuting(tool, ctx) then
        ____temp_9 = nil
    else
        ____temp_9 = ____exports.copyInMirror(tool, ctx, text)
    end
    local mirrored = ____temp_9
    if mirrored ~= nil then
        return mirrored
    end
    local folder = tool.temp_dir or settings.temp_dir
    local ____temporaryCopy_13 = temporaryCopy
    local ____ctx_filename_11 = ctx.filename
    local ____text_12 = text
    local ____temp_10
    if folder == nil then
        ____temp_10 = nil
    else
        ____temp_10 = userPath(folder)
    end
    return ____temporaryCopy_13(____ctx_filename_11, ____text_12, ____temp_10, tool.tmpfile_format)
end
return ____exports
