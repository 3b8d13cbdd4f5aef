/** Thrown when no code can be run, for a reason that is not the student's fault. */
export class UnavailableError extends Error {}

export function loadError(what: string): UnavailableError {
  return new UnavailableError(
    `${what} could not be loaded. The network may be down, or the site may have been updated. Reload the page when you are online. Your stored work will be kept.`,
  );
}
