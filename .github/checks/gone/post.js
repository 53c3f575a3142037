import assert from 'node:assert/strict';
import fs from 'node:fs';
import { homedir } from 'node:os';

const left = fs.readdirSync(homedir()).filter((name) => /^[._]netrc/.test(name));
assert.deepEqual(left, []);
