// Reads the tables of a lab that `showLab` has shown: on screen, behind a chart, or exported.

import { act, fireEvent, screen, waitFor, waitForElementToBeRemoved } from '@testing-library/react';
import { vi } from 'vitest';
import { loaded } from './dom.tsx';
import { english } from '../../src/locales/translator.ts';

const PATIENT = { timeout: 50_000 };

export function cellOf(text) {
  const number = Number(text.replaceAll('−', '-').replace(/,(?=\d{3})/g, ''));
  return text.trim() === '' || Number.isNaN(number) ? text.trim() : number;
}

export const rowsOf = (table) =>
  [...table.querySelectorAll('tr')].map(({ childNodes }) =>
    Array.from(childNodes, ({ textContent }) => cellOf(textContent)),
  );

/** Matches a number that is `value` to at least so many significant digits. Text must be equal. */
export function toDigits(digits, value) {
  if (Array.isArray(value)) return value.map((part) => toDigits(digits, part));
  if (typeof value !== 'number') return value;
  const halfUnit = 0.5001 * 10 ** (Math.floor(Math.log10(Math.abs(value))) + 1 - digits);
  return {
    $$typeof: Symbol.for('jest.asymmetricMatcher'),
    asymmetricMatch: (shown) => typeof shown === 'number' && Math.abs(shown - value) <= halfUnit,
    toAsymmetricMatcher: () => `${value} to ${digits} digits`,
  };
}

/** Presses Run experiment and waits for the end. With no workers, the page does the jobs. */
export async function runExperiment({ lab }, t = english) {
  // An experiment begins in a frame, and none is drawn here.
  const waiting = new Set();
  vi.spyOn(lab.player.frames, 'once').mockImplementation((action) => {
    waiting.add(action);
    return () => waiting.delete(action);
  });
  await click(screen.getByText(t('Run experiment')));
  act(() => waiting.forEach((action) => action()));
  screen.getByText(t('Cancel'));
  await waitForElementToBeRemoved(() => document.querySelector('progress'), PATIENT);
}

// Queries by role and by label are slow among a thousand cells.
const labelled = (label) => document.querySelector(`[aria-label="${label}"]`);

async function click(element) {
  fireEvent.click(element);
  await loaded();
}

const closeDialog = () => act(() => document.querySelector('dialog[open]').close());

export async function chartTable(title) {
  await click(labelled(`${title} as a table`));
  const rows = rowsOf(document.querySelector('dialog[open] table'));
  closeDialog();
  return rows;
}

/** Saves each of these as CSV from the Share dialog, and gives the rows of each. */
export async function exportedTables(...names) {
  vi.spyOn(URL, 'createObjectURL').mockImplementation(() => `#${performance.now()}`);
  vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {});
  await click(screen.getByText('Share'));
  await click(screen.getByText('Export, save and open'));
  const tables = [];
  for (const name of names) {
    await click(labelled(`${name} as CSV`));
    const text = await waitFor(() => labelled(`pso-lab-${name.toLowerCase()}.csv`).value, PATIENT);
    tables.push(
      text
        .trim()
        .split(/\r?\n/)
        .map((line) => line.split(',').map(cellOf)),
    );
  }
  closeDialog();
  return tables;
}
