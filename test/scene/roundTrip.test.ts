import fc from 'fast-check';
import { expect, test } from 'vitest';
import { algorithms } from '../../src/catalogue/algorithms/list.ts';
import { readRunFile, writeRunFile } from '../../src/scene/files/runFile.ts';
import { readLink, writeLink } from '../../src/scene/link/link.ts';
import { formatSetting, keyNamed, parseSetting } from '../../src/scene/link/settingText.ts';
import { DEFAULT_PAGE } from '../../src/scene/pageSettings.ts';
import { allSettings } from '../../src/scene/scene.ts';
import { anySceneOf } from './anyScene.ts';

const filledIn = ({ run, page }) => ({ run, page: { ...DEFAULT_PAGE, ...page } });

test.each(algorithms.map((algorithm, seed) => ({ ...algorithm, seed })))(
  'any scene of $id survives link and file',
  (algorithm) => {
    const survives = (scene) => {
      expect(filledIn(readRunFile(writeRunFile(scene)))).toEqual(filledIn(scene));
      const link = new URL(`https://example.org/#${writeLink(scene)}`);
      const read = readLink(link);
      expect(read.errors).toEqual([]);
      expect(filledIn(read.scene)).toEqual(filledIn(scene));
      expect(readLink({ hash: link.hash.replaceAll('&', '&amp;') })).toEqual(read);
    };
    fc.assert(fc.property(anySceneOf(algorithm), survives), {
      seed: algorithm.seed,
      numRuns: 10,
      endOnFailure: true,
    });
  },
);

test('no key or option is mistaken for another', () => {
  expect(Object.keys(allSettings).map(keyNamed)).toEqual(Object.keys(allSettings));
  const options = Object.entries(allSettings).flatMap(([key, { type }]) =>
    (type.options ?? []).map(({ id }) => [key, type.kind === 'choices' ? [id] : id]),
  );
  expect(options.map(([key, value]) => parseSetting(key, formatSetting(key, value)))).toEqual(
    options,
  );
});
