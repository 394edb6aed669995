import { expect } from '@open-wc/testing';
import { playSequences } from './testing/sequences.js';

it('ScreenSpace keeps its rules through 3,000 random sequences of calls, swipes, failures and clock steps', async () => {
  const reports = await playSequences({ seed: 1, count: 3000 });
  expect([...new Set(reports)]).to.eql(['planned']);
});
