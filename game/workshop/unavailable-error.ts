/**
 * Thrown when the workshop cannot run code at all, for example because a download failed. This
 * error does not mean that the student's code is wrong.
 */
export class UnavailableError extends Error {}

/**
 * Returns the error to show when a script fails to download. The network may be down, or an update
 * of the site may have removed the old script.
 */
export function loadError(what: string): UnavailableError {
  return new UnavailableError(
    `${what} could not be loaded. The network may be down, or the site may have been updated. Reload the page when you are online. Your stored work will be kept.`,
  );
}
