/**
 * Tabs as in https://www.w3.org/WAI/ARIA/apg/patterns/tabs/. The first tab is selected at the
 * start.
 */
export function setUpTabs(
  list: HTMLElement,
  panel: HTMLElement,
  onChange: (view: string) => void,
): void {
  const tabs = [...list.querySelectorAll('button')];
  function select(chosen: HTMLButtonElement): void {
    for (const tab of tabs)
      Object.assign(tab, {
        ariaSelected: String(tab === chosen),
        tabIndex: tab === chosen ? 0 : -1,
      });
    panel.setAttribute('aria-labelledby', chosen.id);
    onChange(chosen.dataset.view!);
  }
  tabs.forEach((tab, at) => {
    tab.addEventListener('click', () => select(tab));
    tab.addEventListener('keydown', ({ key }) => {
      const index = { ArrowRight: (at + 1) % tabs.length, ArrowLeft: at - 1, Home: 0, End: -1 }[
        key
      ];
      if (index === undefined) return;
      tabs.at(index)!.focus();
      select(tabs.at(index)!);
    });
  });
  select(tabs[0]);
}
