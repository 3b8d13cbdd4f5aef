/** The workshop could not run the student's code at all, so this error says nothing about that code. */
export class UnavailableError extends Error {}

/** Returns the error for a script that failed to download. A site update removes the old scripts. */
export function loadError(what: string): UnavailableError {
  return new UnavailableError(
    `${what} could not be loaded. The network may be down, or the site may have been updated. Reload the page when you are online. Your stored work will be kept.`,
  );
}
