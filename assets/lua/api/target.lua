local units = require('api.units')
local world = require('core.world')

return units.live(function(target)
  units.fill(target, world.unit(world.target_id))
  -- Windower 5's names.
  target.t, target.st = units.of(world.target_id), units.of(world.sub_target_id)
  target.me = units.of(world.self_id)
end)
