-- Starts an addon that has a .toc file, in the game's order: files, SavedVariables, then events.
local frames = require('wow.frames')
local host = require('host')
local signals = require('core.signals')
local standard = require('core.standard')
local tasks = require('core.tasks')
local variables = require('wow.variables')
local visor = require('core.visor')
local world = require('core.world')

local G = host.globals
local events = require('wow.events')
require('wow.globals')

local name, started, played = visor.addon.tags.name, false, nil

local function run_files()
  local shared = {}
  for _, file in ipairs(visor.addon.files) do
    standard.run_file(file, name, shared)
  end
end

local function follow_character()
  local changed = world.character and world.character ~= played
  if changed then
    played = world.character
    variables.load('savedvariablespercharacter', played)
  end
  return changed
end

local function start()
  started = true
  if tasks.load(run_files) then
    variables.load('savedvariables')
    follow_character()
    frames.fire('ADDON_LOADED', name)
    frames.fire('VARIABLES_LOADED')
    if world.character then
      events.enter_world()
    end
  end
end

signals.on('login', function()
  if not started then
    return start()
  elseif follow_character() and visor.addon.tags.savedvariablespercharacter then
    -- This is where addons give an empty character its defaults.
    frames.fire('ADDON_LOADED', name)
  end
  events.enter_world()
end)

signals.on('end of capture', function()
  return started or start()
end)

-- SLASH_NAME1, SLASH_NAME2 and so on name the commands of SlashCmdList.NAME.
local function slash_commands()
  local commands = {}
  for key, handler in pairs(type(G.SlashCmdList) == 'table' and G.SlashCmdList or {}) do
    local number = 1
    while type(G['SLASH_' .. key .. number]) == 'string' do
      commands[string.match(string.lower(G['SLASH_' .. key .. number]), '^/*(.*)')] = handler
      number = number + 1
    end
  end
  return commands
end

signals.on('command', function(event)
  local commands = slash_commands()
  local handler = commands[event.name] or select(2, next(commands))
  if handler then
    tasks.run(handler, table.concat(event.words, ' '))
  else
    visor.output.refusal = name .. ' has no slash command.'
  end
end)

signals.on('plan', function(wishes)
  wishes.commands = {}
  for command in pairs(slash_commands()) do
    table.insert(wishes.commands, command)
  end
end)

return function()
  if world.character or not visor.addon.await_login then
    start()
  end
end
