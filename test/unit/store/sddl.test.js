import { expect, test } from 'vitest';
import { grantsIn } from '../../../src/store/disk/sddl.ts';

const EVERYONE = 'S-1-1-0';

test.each([
  ['D:PAI(A;;FA;;;LA)S:PAINO_ACCESS_CONTROL', ['LA']],
  ['D:PAI(A;;FA;;;LA)S:AI(ML;ID;NW;;;LW)(AU;SA;FA;;;WD)', ['LA']],
  ['S:NO_ACCESS_CONTROLD:P(A;;FA;;;LA)', ['LA']],
  ['O:BAG:DUD:P(D;;FA;;;BU)(A;;FA;;;LA)', ['LA']],
  ['NO_ACCESS_CONTROL.tmp\r\nD:P(A;;FA;;;LA)\r\n', ['LA']],
  ['D:P(XA;;FA;;;LA;(@User.x == "S:)"))(A;;FR;;;WD)', ['LA', EVERYONE]],
  ['a\r\nD:P(A;;FA;;;LA)S:PAINO_ACCESS_CONTROL\r\nb\r\nD:(A;;FR;;;WD)', ['LA', EVERYONE]],
  ['D:P', []],
  ['D:NO_ACCESS_CONTROL', [EVERYONE]],
  ['D:PAINO_ACCESS_CONTROLS:PAINO_ACCESS_CONTROL', [EVERYONE]],
  ['S:PAINO_ACCESS_CONTROL', undefined],
  ['', undefined],
])('%j lets in %j', (listing, sids) => expect(grantsIn(listing)?.map(({ sid }) => sid)).toEqual(sids));
