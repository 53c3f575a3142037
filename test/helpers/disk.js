// A real, small file system for a home folder.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Mounts a tmpfs as the home. `fill` uses up its blocks or its inodes, and returns a function that frees them. */
export function smallHome(machine) {
  execFileSync('mount', ['-t', 'tmpfs', '-o', 'size=256k,nr_inodes=64', 'none', machine.home]);
  onTestFinished(() => execFileSync('umount', [machine.home]));
  const folder = join(machine.home, 'filler');
  const FILLERS = {
    blocks: () => fs.appendFileSync(join(folder, 'big'), 'x'.repeat(4096)),
    inodes: (count) => fs.writeFileSync(join(folder, String(count)), ''),
  };
  return function fill(...kinds) {
    fs.mkdirSync(folder, { recursive: true });
    for (const kind of kinds) {
      try {
        for (let count = 0; ; count++) FILLERS[kind](count);
      } catch (error) {
        if (error.code !== 'ENOSPC') throw error;
      }
    }
    return () => fs.rmSync(folder, { recursive: true, force: true });
  };
}
