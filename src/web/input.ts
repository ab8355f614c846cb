/** Text that is too long to edit stays a blob, which passes between threads without a copy. */
export type Input = string | Blob;

/** A text box that holds more than this makes the page slow. */
export const LONGEST_EDITABLE = 50_000;
