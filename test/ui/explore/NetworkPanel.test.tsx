import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { showLab } from '../../support/dom.tsx';

// Particle 0 is put on the minimum, and all the others start far from it.
test.each([
  ['global', '8 of 8 know of the best place. News reaches everyone at once.'],
  ['ring', '3 of 8 know of the best place. News needs 4 hops to reach everyone.'],
])('the %s network says who has heard of the best', async (topology, sentence) => {
  await showLab(
    `controls=network&problem=sphere&particles=8&startLower=50&topology=${topology}&changes=0:particle-0:0,0`,
  );
  expect(screen.getByText(/know of the best place/).textContent).toBe(sentence);
});
