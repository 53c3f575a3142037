/** A seeded generator (xorshift32), so that every failure can be replayed. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  const int = (below) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 1) % below;
  };
  const pick = (items) => items[int(items.length)];
  const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  return { int, pick, times, chance: (percent) => int(100) < percent };
}

const ODD = [...' "\'\\#,;:@%$!&=+/<>|^`~*?(){}[]', 'ä', 'à', '€', '😀', '\u00a0', '\u2003', '\\n'];
const WORDS = ['machine', 'default', 'macdef', 'login', 'password', 'account', 'user'];

/** A value that the inputs accept, made to trip parsers. */
export function hostileValue(random) {
  if (random.chance(8)) return random.pick(WORDS);
  const piece = () => {
    if (random.chance(6)) return ` ${random.pick(WORDS)} `;
    return random.chance(40) ? random.pick(ODD) : random.pick([...'abntr019XY_-.']);
  };
  return (
    random
      .times(1 + random.int(6), piece)
      .join('')
      .trim() || 'x'
  );
}
