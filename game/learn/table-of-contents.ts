import { inside, setAttribute, setText } from '../site/dom.ts';

/** As the page scrolls, highlights the current lesson's link in the table of contents. */
export function trackCurrentLesson(contents: HTMLElement): void {
  const list = inside(contents, 'ol');
  const currentTitle = inside(contents, 'span');
  const links = [...list.querySelectorAll('a')];
  const headings = links.map(({ hash }) => inside(document, hash));

  function refresh(): void {
    const current = headings.findLastIndex(
      (heading) => heading.getBoundingClientRect().top < innerHeight / 3,
    );
    for (const [index, link] of links.entries())
      setAttribute(link, 'aria-current', index === current && 'location');
    const title = links[current]?.textContent;
    setText(currentTitle, title ? ` ${current + 1}/${links.length} ${title}` : '');
  }

  addEventListener('scroll', refresh, { passive: true });
  // On a narrow screen, an open list would cover the chosen lesson.
  list.addEventListener('click', () => list.togglePopover(false));
  refresh();
}
