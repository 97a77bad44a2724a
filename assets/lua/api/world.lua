local standard = require('core.standard')
local units = require('api.units')
local visor = require('core.visor')
local world = require('core.world')

local function nearby()
  local list = {}
  for id, unit in pairs(world.units) do
    list[#list + 1] = world.distance(unit) and id ~= world.self_id and units.of(id) or nil
  end
  table.sort(list, function(a, b) return a.distance < b.distance end)
  return list
end

return units.live(function(view)
  view.game, view.phase, view.recasts = visor.addon.game, world.phase, world.recasts
  view.zone, view.zone_name, view.room = world.zone, world.zone_name, world.room
  view.facts = world.facts
  view.unit, view.nearby, view.now = units.of, nearby, standard.now
end)
