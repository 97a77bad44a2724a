-- Runs the addon's functions, now or later. An error is reported and ends only that call.
local host = require('host')
local visor = require('core.visor')

local tasks = {}

local FINISHED, ASLEEP = {}, {}
local MAX_REPORTED = 100

local reported, reports = {}, 0

-- Once for each text, as a fault in a display recurs with every frame.
function tasks.report(text, quiet)
  if tasks.withhold and tasks.withhold() then
    return
  end
  -- Visor's own frames differ with the coroutine that ran the call.
  local key = string.gsub(text, '\n\t[(%[][^\n]*', '')
  if not reported[key] and reports < MAX_REPORTED then
    reported[key], reports = true, reports + 1
    -- An error that keeps the addon from loading is told along with that.
    visor.ask({ ask = 'error', text = text, quiet = quiet })
  end
end

local function finish(...)
  return coroutine.yield(FINISHED, ...)
end

local function work(fn, ...)
  return work(finish(fn(...)))
end

local idle, timers, serial, loading = {}, {}, 0, nil

local function settle(thread, ok, signal, ...)
  if not ok then
    if signal == 'not enough memory' then
      host.out_of_memory()
    end
    local text = host.traceback(thread, string.sub(tostring(signal), 1, 4000))
    tasks.report(text, thread == loading)
    return false
  elseif signal == FINISHED then
    idle[#idle + 1] = thread
    return true, ...
  end
  -- A bare yield waits for the next frame.
  tasks.after(signal == ASLEEP and ... or 0, nil).thread = thread
  return true
end

-- Returns whether it went well, then the results. The function may sleep.
function tasks.run(fn, ...)
  local thread = table.remove(idle) or coroutine.create(work)
  return settle(thread, coroutine.resume(thread, fn, ...))
end

-- Runs the addon's files. An error in them ends the addon.
function tasks.load(fn, ...)
  loading = coroutine.create(work)
  visor.output.failed = not settle(loading, coroutine.resume(loading, fn, ...)) or nil
  loading = nil
  return not visor.output.failed
end

function tasks.sleep(seconds)
  coroutine.yield(ASLEEP, tonumber(seconds) or 0)
end

local function cancel(timer)
  timers[timer] = nil
end

function tasks.after(seconds, fn, interval)
  if type(seconds) ~= 'number' or seconds ~= seconds then
    error('the delay must be a number of seconds', 0)
  end
  serial = serial + 1
  local timer = {
    due = visor.clock + seconds, fn = fn, interval = interval, serial = serial, cancel = cancel,
  }
  timers[timer] = true
  return timer
end

local function earlier(a, b)
  return a.due < b.due or a.due == b.due and a.serial < b.serial
end

function tasks.run_due()
  local due = {}
  for timer in pairs(timers) do
    if timer.due <= visor.clock + 1e-6 then
      due[#due + 1] = timer
    end
  end
  table.sort(due, earlier)
  for _, timer in ipairs(due) do
    if timers[timer] then
      timers[timer] = timer.interval and true or nil
      if timer.interval then
        local following = timer.due + timer.interval
        timer.due = following > visor.clock and following or visor.clock + timer.interval
      end
      if timer.thread then
        settle(timer.thread, coroutine.resume(timer.thread))
      else
        tasks.run(timer.fn)
      end
    end
  end
end

function tasks.plan()
  for timer in pairs(timers) do
    visor.wake(timer.due - visor.clock)
  end
end

return tasks
