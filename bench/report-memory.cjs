const { existsSync, readFileSync, writeFileSync } = require('node:fs');

// On Linux, getrusage also counts what the parent held when it forked; this file does not.
const STATUS = '/proc/self/status';

process.on('exit', () => {
  const peak = existsSync(STATUS)
    ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))[1]
    : process.resourceUsage().maxRSS;
  writeFileSync('bench/out/memory', String(peak));
});
