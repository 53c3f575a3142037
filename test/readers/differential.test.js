// Our prediction against the real programs. CASES and SEED set the size and the draw;
// MORE_READERS names a module whose default export lists further readers, as realReaders() does.
import fs from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { check } from '../../src/check.ts';
import { parsesOf, reading } from '../../src/readers/reading.ts';
import { namedTools } from '../../src/readers/tools.ts';
import { bufferEdgeCases, fixedCases, generatedCase } from '../helpers/cases.js';
import { client } from '../helpers/clients.js';
import { seeded } from '../helpers/random.js';
import { HOST, realReaders } from '../helpers/readers.js';
import { Machine } from '../helpers/runner.js';
import { certificateIn } from '../helpers/servers.js';

const { CASES = 120, SEED = 1, MORE_READERS } = process.env;
const random = seeded(Number(SEED));
const cases = [...fixedCases(), ...bufferEdgeCases(), ...random.times(Number(CASES), () => generatedCase(random))];
const readers = [...realReaders(), ...(MORE_READERS ? (await import(MORE_READERS)).default : [])];

const machine = new Machine();
afterAll(() => machine.dispose());
const certificate = client('openssl') && certificateIn(machine.root);

/** A reader that keeps the port needs it in the file, and only learns it from its server. */
const withPort = (text, port) => text.replace(new RegExp(HOST, 'gi'), `$&:${port}`);

for (const { name, tool, variant, ask } of readers) {
  test.skipIf(!ask || !certificate)(
    `${name} gets the credential exactly when we say so`,
    async () => {
      const { reader } = namedTools(tool).find((use) => !variant || use.reader.variant === variant);
      const homes = cases.map((_, index) => machine.folder(`${name}/${index}`));
      let [texts, host] = [[], HOST];
      const writeFiles = (port) => {
        host = reader.keepsPort ? `${HOST}:${port}` : HOST;
        texts = cases.map(({ text }) => (reader.keepsPort ? withPort(text, port) : text));
        texts.forEach((text, i) => machine.write(Buffer.from(text, 'latin1'), 0o600, join(homes[i], '.netrc')));
      };
      const answers = await ask(homes, { work: machine.folder(`${name}/work`), certificate, writeFiles });

      const disagreements = { falselyFine: [], needlessAlarms: [] };
      let exact = 0;
      for (const [index, { login, password }] of cases.entries()) {
        const text = texts[index];
        const subject = { text, cite: (line) => ({ line, where: '' }) };
        const target = { machine: host, login, password, spelled: { login, password } };
        const predicted = !reading(reader, subject, parsesOf(text))(target);
        const actual = answers[index] === `${login}:${password}`;
        exact += Number(actual);
        if (predicted === actual) continue;
        const shown = JSON.stringify([text, answers[index]]).replace(/x{50,}/g, (run) => `x*${run.length}`);
        disagreements[predicted ? 'falselyFine' : 'needlessAlarms'].push(shown);
      }
      expect(disagreements).toEqual({ falselyFine: [], needlessAlarms: [] });
      // Both outcomes occur, so the program really was asked.
      expect(exact).toBeGreaterThan(10);
      expect(exact).toBeLessThan(cases.length);
    },
    3_000_000,
  );
}

// Nix is always told its file, and Heroku's parser is handed the text.
const placed = realReaders().filter(({ name }) => !['nix-prefetch-url', 'heroku'].includes(name));
const PLACES = {
  'at home': { file: '.netrc', mode: 0o600 },
  'readable by others': { file: '.netrc', mode: 0o644 },
  'at home and in NETRC': { file: '.netrc', mode: 0o600, variable: true },
  'only in NETRC': { file: 'elsewhere', mode: 0o600, variable: true },
  'behind a link': { file: 'target', mode: 0o600, link: true },
};

for (const { name, tool, variant, ask } of placed) {
  test.skipIf(!ask || !certificate)(`${name} finds and accepts the file exactly when we say so`, async () => {
    for (const [place, { file, mode, variable, link }] of Object.entries(PLACES)) {
      const home = machine.folder(`${name} ${place}`);
      const env = variable ? { NETRC: join(home, file) } : {};
      const writeFiles = (port = 1) => {
        const entries = [HOST, `${HOST}:${port}`].map((host) => `machine ${host} login u password p\n`);
        machine.write(entries.join(''), mode, join(home, file));
        if (link) fs.symlinkSync(file, join(home, '.netrc'));
      };
      const [answer] = await ask([home], { work: home, certificate, writeFiles, env });
      // Both ftp programs go by one name, and only GNU's minds a link.
      const predicted = check({ tools: tool, env: { HOME: home, ...env } }).ok || (link && variant === '(tnftp)');
      expect(answer === 'u:p', place).toBe(Boolean(predicted));
    }
  });
}
