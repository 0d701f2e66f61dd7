/**
 * Makes each `.one-page` of a laid-out paper fit on one page: first with less air, then in smaller type. One that does
 * not fit even so keeps its size and runs on. A printer sends this to its browser as text, so it uses nothing outside itself.
 */
export async function fitSheets(paper: Document): Promise<void> {
  // The text of an A4 is 260 mm high. Print rounds a little otherwise than a screen does.
  const most = (257 * 96) / 25.4
  // Laying the page out is what makes it ask for its fonts.
  paper.body.getBoundingClientRect()
  await paper.fonts.ready
  let long = [...paper.querySelectorAll<HTMLElement>('.one-page')]
  // Whatever is too long at the last step but one goes back to its full size.
  for (const zoom of [1, 0.95, 0.9, 0.85, 0.8, 1]) {
    long = long.filter((sheet) => sheet.getBoundingClientRect().height > most)
    for (const sheet of long) {
      sheet.classList.add('dense')
      sheet.style.setProperty('--zoom', String(zoom))
    }
  }
}
