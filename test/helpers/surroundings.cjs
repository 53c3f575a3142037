// Preloaded into a step, to put it on another computer (AS_HOST), on another day (DAYS_LATER),
// under a clock that runs fast (CLOCK_SPEED), or to stop it before its first rename until the file
// STALL_UNTIL exists.
const fs = require('node:fs');
const os = require('node:os');

const { AS_HOST, DAYS_LATER = 0, CLOCK_SPEED = 1, STALL_UNTIL } = process.env;

if (AS_HOST) os.hostname = () => AS_HOST;

const { now } = Date;
const started = now();
Date.now = () => Math.round(started + (now() - started) * CLOCK_SPEED + DAYS_LATER * 86_400_000);

if (STALL_UNTIL) {
  const { fchmodSync } = fs;
  fs.fchmodSync = (...args) => {
    fs.writeFileSync(`${STALL_UNTIL}.waiting`, '');
    while (!fs.existsSync(STALL_UNTIL)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    return fchmodSync(...args);
  };
}
