/** What a worker does with its one request, in Node and in a browser alike. */
import type { Reply, Request, Timed, Weigh, Weighed } from './job.ts';
import { measure } from './measure.ts';

export type LoadCase = (file: string) => Promise<{ entries: Timed | Weighed }>;

export async function answer(request: Request, load: LoadCase, weigh: Weigh): Promise<Reply> {
  try {
    if ('job' in request)
      return { result: await measure(request.job, (await load(request.job.file)).entries, weigh) };
    const { opening, played } = (await import('./scenario.ts')).makeScenarios(request.scenariosFor);
    return { result: { opening: JSON.stringify(opening), played: JSON.stringify(played) } };
  } catch (error) {
    return { error: String(error) };
  }
}
