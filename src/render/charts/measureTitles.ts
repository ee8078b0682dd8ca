import type { Measure } from '../../experiments/scoring.ts';
import { msg, type Message } from '../../locales/message.ts';

type Titles = Record<'bands' | 'bandsByEvaluation' | 'finals', Message>;

/** The titles of a comparison's charts, for each thing that runs can be measured by. */
export const MEASURE_TITLES: Record<Measure, Titles> = {
  error: {
    bands: msg('Median error, with quartiles'),
    bandsByEvaluation: msg('Median error by evaluation'),
    finals: msg('Final error of each run'),
  },
  bestValue: {
    bands: msg('Median best value, with quartiles'),
    bandsByEvaluation: msg('Median best value by evaluation'),
    finals: msg('Final best value of each run'),
  },
  hypervolume: {
    bands: msg('Median hypervolume, with quartiles'),
    bandsByEvaluation: msg('Median hypervolume by evaluation'),
    finals: msg('Final hypervolume of each run'),
  },
};
