// The heavy parts of the catalogue, which the site's first screen does without. See extras.ts.

export const isLoaded = true;
