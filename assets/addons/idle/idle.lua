-- Warns when the client has sent nothing for a while. The server's own limit is not known.
local command = require('command')
local event = require('event')
local game = require('game')
local player = require('player')
local settings = require('settings')
local timer = require('timer')
local ui = require('ui')
local world = require('world')

local options = settings.load({ minutes = 10, keep_alive = false, command = 'look' })

local APPROVE = 'Keep-alive needs your approval: lua allow idle keepalive'

local watching_since, idle = world.now(), nil

event.on('login', function()
  watching_since = world.now()
end)

timer.every(1, function()
  local seconds = math.floor(world.now() - (world.facts.last_input or watching_since))
  idle = player.name and seconds >= 60 * options.minutes and seconds or nil
  if idle and options.keep_alive then
    -- Visor refuses this without the permission, and more often than once a minute.
    game.keep_alive(options.command)
  end
end)

ui.display(function()
  if idle then
    local x = ui.screen() / 2 - 90
    ui.window('idle', { x = x, y = 80, aside = true, color = '#5A2A12E8' }, function()
      ui.text(('Idle for %d:%02d'):format(idle / 60, idle % 60), { size = 22, bold = true })
      if options.keep_alive and not game.may('keepalive') then
        ui.text(APPROVE)
      end
    end)
  end
end)

local function set(key, value)
  options[key] = value
  settings.save()
end

local function keep_alive(on)
  set('keep_alive', on)
  if on and not game.may('keepalive') then
    print(APPROVE)
  end
end

command.new('idle')
  :register('after', function(minutes) set('minutes', minutes) end, '<minutes:number(1,600)>')
  :register('keepalive', keep_alive, '<on:boolean>')
  :register('command', function(line) set('command', line) end, '<line:text>')

ui.slot('settings', function()
  local label = ('Send "%s" after %g idle minutes'):format(options.command, options.minutes)
  local on, changed = ui.check(label, options.keep_alive)
  if changed then
    keep_alive(on)
  end
end)
