// Writes the pages of docs/ that derive from the declarations. test/docs.test.ts keeps them current.

import { allowedPhrase } from '../src/core/settings/SettingsError.ts';
import { plainEnglish } from '../src/locales/plainEnglish.ts';
import { cardOf } from '../src/catalogue/algorithms/cards.ts';
import { FAMILIES } from '../src/core/algorithm.ts';
import { algorithms, allAlgorithms } from '../src/catalogue/algorithms/list.ts';
import { problems } from '../src/catalogue/problems/list.ts';
import { engineSettings, ownSettings } from '../src/scene/settings/all.ts';
import type { Declaration, Declarations } from '../src/core/settings/declaration.ts';
import type { Part } from '../src/core/settings/part.ts';
import { topologies } from '../src/catalogue/topologies/list.ts';
import { CONTROLS, FEW_CONTROLS, PARTS } from '../src/scene/controls.ts';
import { pageSettings } from '../src/scene/pageSettings.ts';

const GENERATED = '<!-- Written by `npm run docs`. Change the declarations, not this page. -->';
const LISTED_ELSEWHERE: Record<string, string> = {
  problem: 'see [the catalogue](catalogue.md#problems)',
  algorithm: 'see [the catalogue](catalogue.md#algorithms)',
  benchmarks: 'none, or a list of the continuous problems',
  controls: 'auto, all, none, or a list: see below',
  across: 'phi, or a numeric setting of the algorithm, the topology or the swarm',
  up: 'as for across',
};

const code = (text: string): string => `\`${text}\``;
const table = (head: string[], rows: string[][]): string =>
  [head, head.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');

function usersOf(key: string): string {
  const parts: readonly (Part & { id: string })[] = [...allAlgorithms, ...topologies, ...problems];
  const users = parts.filter(({ settings }) => settings?.[key]).map(({ id }) => code(id));
  return users.length > 6 ? 'most algorithms' : users.join(', ');
}

function settingsTable(
  all: Declarations,
  lastHead: string | null,
  last: (key: string, declared: Declaration) => string,
): string {
  const rows = Object.entries(all).map(([key, declared]) => {
    const { label, help, type, defaultText } = declared;
    const usual =
      defaultText ?? (type.format(declared.default) ? code(type.format(declared.default)) : 'none');
    return [
      code(key),
      `**${plainEnglish(label)}.** ${plainEnglish(help)}`,
      LISTED_ELSEWHERE[key] ?? allowedPhrase(type.requirement),
      usual,
      ...(lastHead ? [last(key, declared)] : []),
    ];
  });
  return table(['Key', 'Meaning', 'Values', 'Default', ...(lastHead ? [lastHead] : [])], rows);
}

export function settingsPage(): string {
  const shared = Object.fromEntries(
    Object.entries(engineSettings).filter(([key]) => !(key in ownSettings)),
  );
  const when = ({ live }: Declaration): string => (live ? 'live' : 'restarts');
  return `${GENERATED}

# Settings

The same keys serve the library, links, saved files, React props and, in kebab-case, attributes. In text, lists are comma-separated; in code, \`off\` is \`null\`. Algorithms and problems may have [defaults of their own](catalogue.md). A setting that would have no effect is refused with the reason, unless it is at its default.

## The run

A live setting acts on the running swarm. Any other restarts it, as does every change at iteration 0.

${settingsTable(shared, 'Change', (_, declared) => when(declared))}

## Of one algorithm, topology or problem

${settingsTable(ownSettings, 'Used by', (key, declared) => `${usersOf(key)}${declared.live ? '' : ' (restarts)'}`)}

## The page

None of these affects a run, and the library does not take them.

${settingsTable(pageSettings, null, () => '')}

\`controls\` lists keys of the first two tables, and these parts of the screen: ${PARTS.map(({ id, name }) => `${code(id)} (${plainEnglish(name)})`).join(', ')}. An embed shows ${CONTROLS.filter(
    ({ id }) => FEW_CONTROLS.includes(id),
  )
    .map(({ id }) => code(id))
    .join(', ')} unless told otherwise.
`;
}

function algorithmSection(family: string, heading: string): string {
  const rows = algorithms
    .filter((algorithm) => algorithm.family === family)
    .map(({ id, name, defaults, maxParticles }) => {
      const { source, fidelity } = cardOf(id);
      const own = Object.entries(defaults?.(2) ?? {}).map(
        ([key, value]) =>
          `${key} ${typeof value === 'number' ? Number(value.toPrecision(6)) : value}`,
      );
      return [
        `${plainEnglish(name)}, ${code(id)}`,
        plainEnglish(source),
        `${plainEnglish(fidelity)}${maxParticles ? ` Up to ${maxParticles} particles.` : ''}`,
        own.join(', '),
      ];
    });
  return `### ${heading}\n\n${table(['Algorithm', 'Source', 'How faithful', 'Its defaults in 2-D'], rows)}`;
}

export const cataloguePage = (): string => `${GENERATED}

# Catalogue

## Algorithms

"After" marks a version that departs from its paper, or that was written from implementations and surveys and could not be confirmed against it. Credits are given as those sources give them, or from memory; check them before you cite. [Validation](validation.md) has the comparisons with published results.

${Object.entries(FAMILIES)
  .map(([family, heading]) =>
    algorithmSection(
      family,
      family === 'otherKinds' ? 'Two objectives, bits and tours' : plainEnglish(heading),
    ),
  )
  .join('\n\n')}

## Topologies

${table(
  ['Topology', 'Who informs whom'],
  topologies.map(({ id, name, summary, maxParticles }) => [
    `${plainEnglish(name)}, ${code(id)}`,
    `${plainEnglish(summary)}${maxParticles ? ` Up to ${maxParticles} particles.` : ''}`,
  ]),
)}

## Problems

${table(
  ['Problem', 'Kind', 'Box', 'What makes it hard'],
  problems.map(({ id, name, kind, lower, upper, summary }) => [
    `${plainEnglish(name)}, ${code(id)}`,
    kind,
    kind === 'binary' || kind === 'tour' ? '' : `${lower} to ${upper}`,
    plainEnglish(summary),
  ]),
)}
`;
