-- Units as addons see them: tables that stay the same while their contents follow the game.
local world = require('core.world')

local units = {}

function units.fill(view, unit, member)
  for key in pairs(view) do
    view[key] = nil
  end
  for key, value in pairs(member or {}) do
    view[key] = value
  end
  for key, value in pairs(unit or {}) do
    view[key] = value
  end
  if unit then
    view.distance = world.distance(unit)
    view.elsewhere = unit.zone ~= nil and world.zone ~= nil and unit.zone ~= world.zone
    -- Windower 5's names.
    view.main_job_id, view.main_job_level = unit.job_id, unit.level
    view.sub_job_level = unit.sub_level
  end
  return view
end

-- Fills now, and again whenever the world has changed.
function units.live(refresh)
  local view = {}
  refresh(view)
  require('core.signals').on('refresh', function()
    refresh(view)
  end)
  return view
end

function units.of(id)
  local unit = world.unit(id)
  return unit and units.fill({}, unit)
end

return units
