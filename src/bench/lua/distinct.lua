-- For wrk, with one connection a thread: every call is a different problem, and every answer is held to its own.

local PROBLEM = '{"budget":%d,"setupWorkload":4,"jobs":[' ..
  '{"id":"%s","workload":1,"deterioration":3},{"id":"B","workload":16,"deterioration":15}]}'
local MAKESPAN_AT_BUDGET_1 = 841

local threads = {}
local sent, id = 0, ""
wrong = 0

function setup(thread)
  table.insert(threads, thread)
  thread:set("client", #threads)
end

function request()
  sent = sent + 1
  id = client .. "/" .. sent
  return wrk.format("POST", nil, {["Content-Type"] = "application/json"}, PROBLEM:format(sent, id))
end

function response(status, _, body)
  local makespan = tonumber(body:match('"makespan":([^,]+)') or 0)
  local right = status == 200 and body:find('"order":["B","' .. id .. '"]', 1, true)
    and math.abs(makespan * sent / MAKESPAN_AT_BUDGET_1 - 1) < 1e-9
  wrong = wrong + (right and 0 or 1)
end

function done(summary, latency)
  local e = summary.errors
  local failed = e.connect + e.read + e.write + e.timeout
  for _, thread in ipairs(threads) do
    failed = failed + thread:get("wrong")
  end
  print(string.format('{"calls": %d, "seconds": %f, "p50": %f, "p99": %f, "failed": %d}',
    summary.requests, summary.duration / 1e6, latency:percentile(50) / 1e6, latency:percentile(99) / 1e6, failed))
end
