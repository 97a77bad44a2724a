-- The boat stays docked for between 2:03 and 2:12, and nothing known in the traffic tells which.
-- So the player marks one arrival or departure, and each docking from then on widens the margin.
local command = require('command')
local settings = require('settings')
local ui = require('ui')
local world = require('world')

local SHORTEST_STAY, LONGEST_STAY = 123, 132
local STAY, SPREAD = (SHORTEST_STAY + LONGEST_STAY) / 2, (LONGEST_STAY - SHORTEST_STAY) / 2
local LONGEST_TRIP = 3600

-- mark is 'arrived' or 'left', at the time marked_at. away is the trip, from leaving to returning.
local options = settings.load({})

local function clock(seconds)
  seconds = math.ceil(seconds)
  return ('%d:%02d'):format(seconds / 60, seconds % 60)
end

-- Whether it is docked, the seconds until that changes, and the margin of error of those.
local function forecast()
  local since, away = math.max(0, world.now() - options.marked_at), options.away
  local dockings = 0
  if options.mark == 'left' then
    if not away or since < away then
      return false, away and away - since, 0
    end
    since = since - away
  end
  if away then
    dockings, since = math.floor(since / (STAY + away)), since % (STAY + away)
  end
  local margin = (dockings + 1) * SPREAD
  if since < STAY then
    return true, STAY - since, margin
  end
  return false, away and STAY + away - since, margin
end

local function mark(what)
  local now = world.now()
  local trip = options.mark == 'left' and what == 'arrived' and now - options.marked_at
  if trip and not options.away and trip >= 1 and trip <= LONGEST_TRIP then
    options.away = trip
  end
  options.mark, options.marked_at = what, now
  settings.save()
end

local function show_forecast()
  local docked, left, margin = forecast()
  if margin > STAY / 2 then
    ui.text('Too uncertain: mark it again', { color = '#FFB25E' })
  elseif not left then
    ui.text('Away. Mark it leaving, then arriving', { color = '#93A1B9' })
  else
    ui.text((docked and 'Leaves in ' or 'Arrives in ') .. clock(left), { bold = true })
    ui.same_line()
    ui.text(('±%g s'):format(margin), { color = left <= margin and '#FFB25E' or '#93A1B9' })
    local share = math.ceil(200 * left / (docked and STAY or options.away)) / 200
    ui.bar(share, { width = 200, color = docked and '#6FDC8C' or '#6FC3FF' })
  end
end

ui.display(function()
  ui.window('boat', { title = 'Boat', x = ui.screen() - 260, y = 24, aside = true }, function()
    if options.mark then
      show_forecast()
    else
      ui.text('Mark when it arrives or leaves', { color = '#93A1B9' })
    end
    if ui.button('Arrived') then
      mark('arrived')
    end
    ui.same_line()
    if ui.button('Left') then
      mark('left')
    end
  end)
end)

command.new('boat')
  :register(mark, '<what:one_of(arrived,left)>')
  :register('away', function(seconds)
    options.away = seconds
    settings.save()
  end, '<seconds:number(1,' .. LONGEST_TRIP .. ')>')
  :register('reset', function()
    options.mark, options.marked_at, options.away = nil, nil, nil
    settings.save()
  end)
