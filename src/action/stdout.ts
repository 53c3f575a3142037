/*
 * @actions/core prints through process.stdout, whose first use loads all of Node's streams and
 * sockets. Writing straight to the descriptor takes a tenth off each step.
 */
import { writeSync } from 'node:fs';
import { codeOf, sleep } from '../store/files.js';

function write(text: string): void {
  for (let rest = Buffer.from(text); rest.length > 0;) {
    try {
      rest = rest.subarray(writeSync(1, rest));
    } catch (error) {
      // With no one reading the log, the work must still be finished.
      if (codeOf(error) !== 'EAGAIN') return;
      sleep(1);
    }
  }
}

Object.defineProperty(process, 'stdout', { value: { write } });
