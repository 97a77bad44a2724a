local signals = require('core.signals')
local units = require('api.units')
local visor = require('core.visor')
local world = require('core.world')

local event = {}

local NAMES = 'login, logout, zone, party, target, chat, update, unload, hp, mp, tp, status, job,'
  .. ' effect gained, effect lost'
local emit = signals.addon.emit

for _, name in ipairs({ 'login', 'logout', 'zone', 'party', 'chat', 'update' }) do
  signals.on(name, function(...) emit(name, ...) end)
end

signals.on('unload', function() emit('unload') end)
signals.on('target', function() emit('target', units.of(world.target_id)) end)

signals.on('unit', function(unit, before)
  if unit.id == world.self_id and before then
    for _, field in ipairs({ 'hp', 'mp', 'tp', 'status', 'job' }) do
      if unit[field] ~= nil and unit[field] ~= before[field] then
        emit(field, unit[field], before[field])
      end
    end
  end
  for _, effect in ipairs(world.effects_beyond(before, unit)) do
    emit('effect lost', units.of(unit.id), effect)
  end
  for _, effect in ipairs(world.effects_beyond(unit, before)) do
    emit('effect gained', units.of(unit.id), effect)
  end
end)

function event.on(name, fn)
  visor.expect(name, 'string', "the event's name")
  if not string.find(', ' .. NAMES .. ',', ', ' .. name .. ',', 1, true) then
    error('there is no event "' .. name .. '". There are: ' .. NAMES, 0)
  end
  signals.addon.on(name, visor.expect(fn, 'function', 'the handler'))
  return fn
end

event.off = signals.addon.off

return event
