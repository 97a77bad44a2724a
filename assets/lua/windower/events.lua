-- Windower's events, made from the world's changes and from packets.
local described = require('windower.described')
local ffxi = require('windower.ffxi')
local memory = require('windower.memory')
local paint = require('core.paint')
local signals = require('core.signals')
local visor = require('core.visor')
local world = require('core.world')

local events = {}
local emit, has = signals.addon.emit, signals.addon.has

local FIRED = [[,load,unload,login,logout,addon command,prerender,postrender,incoming chunk,
,outgoing chunk,action,action message,zone change,target change,status change,job change,level up,
,level down,hp change,mp change,tp change,hpp change,mpp change,hpmax change,mpmax change,gain buff,
,lose buff,add item,remove item,chat message,incoming text,party invite,emote,gain experience,
,weather change,time change,day change,moon change,keyboard,ipc message,]]

-- Only the game's client knows of these. Libraries ask for them, so that is no error.
local SILENT = ',mouse,outgoing text,unhandled command,examined,linkshell change,gain focus,'
  .. 'lose focus,reload,'

local registered, last_id = {}, 0

local function watching_only(name, fn)
  local warned = false
  return function(...)
    if fn(...) and not warned then
      warned = true
      visor.say('info', 'its result for "' .. name .. '" is ignored: addons can only watch.')
    end
  end
end

-- Takes any number of names, then the handler, and returns an id for each name.
function events.register(...)
  local names, ids = { ... }, {}
  local fn = visor.expect(table.remove(names), 'function', 'the last argument of register_event')
  for i, name in ipairs(names) do
    name = string.lower(visor.expect(name, 'string', "an event's name"))
    if not string.find(FIRED .. SILENT, ',' .. name .. ',', 1, true) then
      visor.unsupported('The event "' .. name .. '"')
    elseif name == 'keyboard' and not visor.may('keys') and not has(name) then
      visor.say('info', 'gets no keys until you approve that: lua allow', visor.addon.name, 'keys')
    end
    local handler = string.find(name, 'ing [ct]') and watching_only(name, fn) or function(...)
      return fn(...)
    end
    last_id = last_id + 1
    ids[i], registered[last_id] = last_id, { name, handler }
    signals.addon.on(name, handler)
  end
  return unpack(ids)
end

function events.unregister(...)
  for _, id in ipairs({ ... }) do
    if registered[id] then
      signals.addon.off(unpack(registered[id]))
      registered[id] = nil
    end
  end
end

-- Emits when a value is not what it last was.
local seen = {}

local function follow(name, value)
  local old = seen[name]
  seen[name] = value or old
  if old and value and old ~= value then
    emit(name, value, old)
  end
end

function events.begin()
  seen['status change'], seen['weather change'] = memory.own.status, memory.own.weather
  signals.on('item', emit)
end

local EXPERIENCE = { [8] = false, [105] = false, [253] = false, [371] = true, [372] = true }
local CHAIN = { [253] = true, [372] = true }
local TEXT_MODES = { [0] = 9, [1] = 10, [3] = 12, [4] = 13, [5] = 14, [8] = 15, [26] = 11 }
local SYSTEM_TEXT = 121

-- Each gets a view of the packet, and its bytes.
local from_packet = {
  [0x017] = function(heard)
    local mode, sender = heard.kind, described.text(heard.sender)
    local text = described.text(string.byte(heard.text) == 0 and heard.late_text or heard.text)
    emit('chat message', text, sender, mode, heard.flags % 2 == 1)
    local form = mode == 3 and '%s>> %s' or mode == 4 and '(%s) %s' or mode == 5 and '<%s> %s'
    local line = sender == '' and text or string.format(form or '%s : %s', sender, text)
    local text_mode = TEXT_MODES[mode] or SYSTEM_TEXT
    emit('incoming text', line, line, text_mode, text_mode, false)
  end,
  [0x028] = function(_, data)
    emit('action', has('action') and require('windower.action')(data))
  end,
  [0x029] = function(told)
    emit('action message', told.actor_id, told.target_id, told.actor_index, told.target_index,
      told.message % 0x8000, told.value, told.second_value % 512,
      math.floor(told.second_value / 512))
  end,
  [0x02D] = function(told)
    local message = told.message
    if EXPERIENCE[message] ~= nil then
      emit('gain experience', told.param, CHAIN[message] and told.second_param or 0,
        EXPERIENCE[message])
    end
  end,
  [0x05A] = function(emote)
    emit('emote', emote.emote, emote.actor_id, emote.target_id, emote.mode == 2)
  end,
  [0x0DC] = function(invitation)
    emit('party invite', described.text(invitation.name), invitation.id)
  end,
}

-- Windower tells of a login or a new zone after the packet that brings it, which addons look at.
local ZONE_IN = 0x00A
local arrival

local function announce_arrival()
  local due = arrival
  arrival = nil
  if due then
    emit(unpack(due))
  end
end

signals.on('packet', function(incoming, id, data)
  memory.read(incoming, id, data)
  emit(incoming and 'incoming chunk' or 'outgoing chunk', id, data, data, false, false)
  if incoming and from_packet[id] then
    from_packet[id](described.view(id, data), data)
  end
  if incoming and id == ZONE_IN then
    announce_arrival()
  end
  follow('status change', memory.own.status)
  follow('weather change', memory.own.weather)
end)

local VITALS = {
  { 'hpmax', 'hp_max' }, { 'mpmax', 'mp_max' }, { 'hp', 'hp' }, { 'mp', 'mp' }, { 'tp', 'tp' },
  { 'hpp', 'hp_percent' }, { 'mpp', 'mp_percent' },
}

signals.on('unit', function(me, before)
  if me.id ~= world.self_id then
    return
  end
  announce_arrival()
  before = before or {}
  for _, vital in ipairs(VITALS) do
    local new, old = me[vital[2]], before[vital[2]]
    if new and new ~= old then
      emit(vital[1] .. ' change', new, old or 0)
    end
  end
  if before.job_id and me.job_id and (me.job_id ~= before.job_id
    or me.sub_job_id ~= before.sub_job_id) then
    emit('job change', me.job_id, me.level, me.sub_job_id or 0, me.sub_level or 0)
  elseif before.level and me.level and before.level ~= me.level then
    emit(me.level > before.level and 'level up' or 'level down', me.level)
  end
  for _, effect in ipairs(world.effects_beyond(before, me)) do
    emit('lose buff', effect.id)
  end
  for _, effect in ipairs(world.effects_beyond(me, before)) do
    emit('gain buff', effect.id)
  end
end)

signals.on('login', function(name) arrival = { 'login', name } end)
signals.on('update', announce_arrival)
signals.on('logout', function(name) emit('logout', name) end)
signals.on('zone', function(new, old) arrival = { 'zone change', new, old } end)
signals.on('target', function(unit) emit('target change', unit and unit.index or 0) end)
signals.on('unload', function() emit('unload') end)
signals.on('command', function(event) emit('addon command', unpack(event.words)) end)
signals.on('broadcast', function(event) emit('ipc message', event.text) end)
signals.on('key', function(key) emit('keyboard', key.code, key.down, 0, false) end)

signals.on('frame', function()
  if has('time change') or has('day change') or has('moon change') then
    local info = ffxi.get_info()
    follow('time change', info.time)
    follow('day change', info.day)
    follow('moon change', info.moon_phase)
    visor.wake(0.4)
  end
  emit('prerender')
  emit('postrender')
end)

signals.on('plan', function(wishes)
  wishes.keys = has('keyboard')
  if has('prerender') or has('postrender') then
    paint.keep_frames_coming()
  end
end)

return events
