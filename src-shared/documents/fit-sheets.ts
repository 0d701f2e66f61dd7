/**
 * Makes each `.one-page` of a laid-out paper fit on one page: first with less white space, then in smaller type. A
 * sheet that does not fit even so keeps its size and runs on. This function is sent to a browser as text, so it may use
 * nothing outside itself.
 */
export async function fitSheets(paper: Document): Promise<void> {
  // The text of an A4 is 260 mm high. The 3 mm to spare allow for print rounding differently from a screen.
  const maxHeight = (257 * 96) / 25.4
  // Laying the page out is what makes it ask for its fonts.
  paper.body.getBoundingClientRect()
  await paper.fonts.ready
  let tooLong = [...paper.querySelectorAll<HTMLElement>('.one-page')]
  // Whatever is too long at the last step but one goes back to its full size.
  for (const zoom of [1, 0.95, 0.9, 0.85, 0.8, 1]) {
    tooLong = tooLong.filter((sheet) => sheet.getBoundingClientRect().height > maxHeight)
    for (const sheet of tooLong) {
      sheet.classList.add('dense')
      sheet.style.setProperty('--zoom', String(zoom))
    }
  }
}
