/** Keeps the contents pointing at the lesson that is being read. */
import { inside, setAttribute, setText } from '../site/dom.ts';

export function followReading(contents: HTMLElement): void {
  const list = inside(contents, 'ol');
  const place = inside(contents, 'span');
  const links = [...list.querySelectorAll('a')];
  const headings = links.map(({ hash }) => inside(document, hash));

  function refresh(): void {
    const current = headings.findLastIndex(
      (heading) => heading.getBoundingClientRect().top < innerHeight / 3,
    );
    for (const [index, link] of links.entries())
      setAttribute(link, 'aria-current', index === current && 'location');
    const title = links[current]?.textContent;
    setText(place, title ? ` ${current + 1}/${links.length} ${title}` : '');
  }

  addEventListener('scroll', refresh, { passive: true });
  // On a narrow screen the list is a popover, which would cover the lesson that was chosen.
  list.addEventListener('click', () => list.togglePopover(false));
  refresh();
}
