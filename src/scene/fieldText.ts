// The lists in `swarms` and `changes`, whose items are parted by `;` and their fields by `:`.

export const escapeField = (text: string): string => text.replace(/[%:;]/g, encodeURIComponent);

export const unescapeField = (text: string): string =>
  text.replace(/%(25|3A|3B)/g, decodeURIComponent);

/** A semicolon before `v = …` is within a rule that was typed by hand. */
export const ITEM_SEPARATOR = /;(?![^:;]*[=←])/;
