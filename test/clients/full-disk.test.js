import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { client } from '../helpers/clients.js';
import { smallHome } from '../helpers/disk.js';
import { entry, OURS, scratch, SECRET, THEIRS, TOKEN } from '../helpers/scratch.js';

const ADDED = entry('added.test', 'u', 'x'.repeat(5000));
const LONG = entry(TOKEN.machine, 'old', 'y'.repeat(20_000));
const OTHER = { machine: 'b.test', login: 'b', password: 'pw-b' };

describe.skipIf(!client('tmpfs')).each([[['blocks']], [['inodes']], [['blocks', 'inodes']]])(
  'with no free %j',
  (kinds) => {
    /** Plays a story of two steps, a and b, in which + appends a line. Then posts run on a disk that is kept full. */
    async function play(before, story, posts) {
      const machine = scratch();
      const fill = smallHome(machine);
      if (before) machine.write(before);
      const steps = {};
      for (const move of story) {
        if (move === '+') fs.appendFileSync(machine.netrc, ADDED);
        else steps[move] = await machine.job().use(move === 'a' ? TOKEN : OTHER);
      }
      let free;
      for (const name of posts) {
        free = fill(...kinds);
        const post = await steps[name].post();
        expect([post.code, machine.filesHolding(name === 'a' ? SECRET : 'pw-b')], post.log).toEqual([0, []]);
        if (name === 'b' && posts === 'ba') expect(machine.read()).toContain(OURS);
      }
      free();
      return machine;
    }

    test.each(
      [null, THEIRS, LONG + THEIRS].flatMap((before, index) =>
        ['a a', 'a+ a', 'ab ab', 'ab+ ab', 'ab+ ba', 'a+b ab', 'a+b ba'].map((each) => [
          index,
          ...each.split(' '),
          before,
        ]),
      ),
    )('file %i, steps %s, posts %s', async (_, story, posts, before) => {
      const machine = await play(before, story, posts);
      const after = (before ?? '') + (story.includes('+') ? ADDED : '');
      expect([machine.read() ?? '', machine.list()]).toEqual([after, after ? ['.netrc'] : []]);
    });

    test('where a displaced entry cannot come back, the secret goes and a warning says where the entry is', async () => {
      const machine = scratch();
      const fill = smallHome(machine);
      machine.write(LONG + THEIRS);
      const steps = [await machine.job().use(TOKEN), await machine.job().use(OTHER)];
      fs.rmSync(`${machine.netrc}.setup-netrc.orig`);
      const free = fill('blocks', ...kinds);
      const post = await steps[0].post();
      expect([post.code, post.warnings, machine.filesHolding(SECRET)]).toEqual([
        0,
        [expect.stringContaining(`They are in ${machine.record}`)],
        [],
      ]);
      free();
      await steps[1].post();
      expect([machine.read(), machine.list()]).toEqual([LONG + THEIRS, ['.netrc']]);
    });

    test('an entry that the record has lost goes, while another job remains', async () => {
      const machine = scratch();
      const fill = smallHome(machine);
      const first = await machine.job().use(TOKEN);
      fs.rmSync(machine.record);
      const second = await machine.job().use(OTHER);
      const free = fill(...kinds);
      expect([(await first.post()).code, machine.read()]).toEqual([0, entry('b.test', 'b', 'pw-b')]);
      free();
      await second.post();
      expect([machine.read() ?? '', machine.filesHolding(SECRET)]).toEqual(['', []]);
    });

    test('posts at the same time still take turns', async () => {
      const machine = scratch();
      const fill = smallHome(machine);
      machine.write(THEIRS);
      const steps = [];
      for (let i = 0; i < 8; i++) steps.push(await machine.job().use({ machine: `h${i}.test`, password: `pw-${i}` }));
      fs.appendFileSync(machine.netrc, ADDED);
      const free = fill(...kinds);
      const posts = await Promise.all(steps.map((step) => step.post()));
      free();
      expect([posts.map(({ error }) => error).join(''), machine.read(), machine.list()]).toEqual([
        '',
        THEIRS + ADDED,
        ['.netrc'],
      ]);
    });
  },
);
